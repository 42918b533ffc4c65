import { StateEffect, StateField, type Extension, type Range } from "@codemirror/state";
import { Decoration, EditorView, type DecorationSet } from "@codemirror/view";

export interface Marks {
  readonly extension: Extension;
  show(view: EditorView, ranges: readonly Range<Decoration>[]): void;
}

/** Decorations that tell of one version of the text, and so vanish at the next edit. */
export function defineMarks(): Marks {
  const replace = StateEffect.define<DecorationSet>();
  const extension = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (marks, { effects, docChanged }) =>
      effects.find((effect) => effect.is(replace))?.value ?? (docChanged ? Decoration.none : marks),
    provide: (field) => EditorView.decorations.from(field),
  });
  return {
    extension,
    show: (view, ranges) => view.dispatch({ effects: replace.of(Decoration.set(ranges, true)) }),
  };
}
