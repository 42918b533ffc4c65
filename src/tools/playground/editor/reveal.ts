import type { EditorView } from "@codemirror/view";

/** Scrolls to the first of `offsets`, unless one is in sight. Unlike `scrollIntoView`, it never moves the page. */
export function reveal(view: EditorView, offsets: readonly number[]): void {
  const { scrollTop, clientHeight } = view.scrollDOM;
  const lines = offsets.map((offset) => view.lineBlockAt(offset));
  const margin = view.defaultLineHeight;
  const isInSight = lines.some(
    ({ top, bottom }) => bottom > scrollTop + margin / 2 && top + margin < scrollTop + clientHeight,
  );
  if (lines[0] && !isInSight) view.scrollDOM.scrollTop = lines[0].top - clientHeight / 3;
}
