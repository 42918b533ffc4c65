// The errors, warnings and notes in words, for those who cannot hover over an underline.
import type { SourceEditor } from "../editor/source-editor.ts";
import type { Remark } from "../workers/assist.ts";
import { create, element, placeButton } from "./elements.ts";

export function showProblems(remarks: readonly Remark[], editor: SourceEditor): void {
  editor.underline(remarks);
  const items = remarks.map((remark) => {
    const { severity, line, column, message, hint, code, fix } = remark;
    const words = create("span", "", create("strong", severity, `${severity}:`), ` ${message}`);
    if (code) words.append(" ", create("span", "code", `[${code}]`));
    if (hint) words.append(create("span", "hint", hint));
    if (fix)
      words.append(Object.assign(create("button", "fix", fix.title), { onclick: editor.mender(remark) }));
    return create(
      "li",
      "",
      placeButton(`${line}:${column}`, () => editor.goTo(remark)),
      words,
    );
  });
  element("problems").replaceChildren(...items);
  Object.assign(element("problems"), { scrollTop: 0, ariaBusy: "false" });
}
