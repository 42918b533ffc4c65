/**
 * A list with one more item, which the caller keeps in place of the old. V8 answers a first `push` with room for
 * sixteen more, and most lists that are kept for each variable or function stay short.
 */
export function appended<Item>(list: readonly Item[] | undefined, item: Item): readonly Item[] {
  if (!list) return [item];
  if (list.length < 4) return list.toSpliced(list.length, 0, item);
  (list as Item[]).push(item);
  return list;
}
