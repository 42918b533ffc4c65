// DL's arrays never change. Each is a JavaScript array, or a record: an object with a field for each of its few items.
import { fail } from "../errors.ts";
import { wrongType } from "../guards.ts";
import type { Integer } from "../integers.ts";
import type { Site } from "../settings.ts";
import { abbreviate } from "../text.ts";

export const FIELDS = ["item0", "item1", "item2", "item3", "item4"] as const;

type Fields = Partial<Record<(typeof FIELDS)[number], unknown>>;
type DlArray = unknown[] | Fields;

export function isDlArray(value: unknown): value is DlArray {
  return Array.isArray(value) || (value as Fields).item0 !== undefined;
}

export function itemsOfArray(array: DlArray): unknown[] {
  return Array.isArray(array) ? array : Object.values(array);
}

export function asArray(value: unknown, user: string, site: Site): DlArray {
  if (isDlArray(value)) return value;
  return notAnArray(value, user, site);
}

function notAnArray(value: unknown, user: string, site: Site): never {
  return wrongType(value, user, "an array", site);
}

export function arrayItem(array: DlArray, index: Integer, site: Site): unknown {
  const item = Array.isArray(array) ? array[index as number] : fieldAt(array, index);
  return item ?? outOfRange(itemsOfArray(array).length, index, site);
}

/** Several times as quick as a look-up by name. */
function fieldAt(record: Fields, index: Integer): unknown {
  if (index === 0) return record.item0;
  if (index === 1) return record.item1;
  if (index === 2) return record.item2;
  if (index === 3) return record.item3;
  return index === 4 ? record.item4 : undefined;
}

function outOfRange(length: number, index: Integer, site: Site): never {
  const range = length === 0 ? "The array is empty." : `This array's items are numbered 0 to ${length - 1}.`;
  return fail(site, `index ${abbreviate(String(index))} is out of range`, range);
}

export function arraySize(size: Integer, site: Site): number {
  if (size < 0) fail(site, `\`gen\` cannot make an array of negative length (${abbreviate(String(size))})`);
  if (size > 30_000_000) fail(site, "this array is too large: the limit is 30,000,000 items");
  return size as number;
}
