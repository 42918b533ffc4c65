// What both editors have. Tab is left unbound, so that it always moves the focus on.
import { defaultKeymap } from "@codemirror/commands";
import { bracketMatching, syntaxHighlighting } from "@codemirror/language";
import { searchKeymap } from "@codemirror/search";
import type { Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { tagHighlighter, tags } from "@lezer/highlight";

const highlighter = tagHighlighter([
  { tag: tags.keyword, class: "token-keyword" },
  { tag: tags.comment, class: "token-comment" },
  { tag: tags.number, class: "token-number" },
  { tag: [tags.atom, tags.bool, tags.null], class: "token-atom" },
  { tag: [tags.string, tags.regexp], class: "token-string" },
  { tag: tags.operator, class: "token-operator" },
  {
    tag: [tags.function(tags.variableName), tags.function(tags.definition(tags.variableName))],
    class: "token-function",
  },
]);

export function commonExtensions(label: string): Extension {
  return [
    lineNumbers(),
    highlightSpecialChars(),
    bracketMatching(),
    syntaxHighlighting(highlighter),
    keymap.of([...defaultKeymap, ...searchKeymap]),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ "aria-label": label }),
  ];
}
