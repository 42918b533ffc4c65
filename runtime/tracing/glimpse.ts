// Values as their language prints them, cut when long. Each stays on one line.
import { layOutValue } from "../hooks.ts";
import { List, listOf, tail } from "../lists.ts";

const LONGEST_GLIMPSE = 60;

export interface Invocation {
  readonly name: string;
  /** Its brackets, with a `$` for each of `values`. */
  readonly pattern: string;
  /** One that is no longer known is undefined. */
  values: readonly unknown[];
}

export function wordCall({ name, pattern, values }: Invocation): string {
  let index = 0;
  return (
    name +
    pattern.replaceAll("$", () => {
      const value = values[index++];
      return value === undefined ? "..." : glimpse(value);
    })
  );
}

/** It reads no more of a value than it shows. */
export function glimpse(root: unknown): string {
  let text = "";
  const enclosing: unknown[] = [];
  function put(value: unknown): void {
    const layout = sizeIfHuge(value) ?? layOutValue(startOf(value));
    if (typeof layout === "string") return void (text += layout);
    if (enclosing.includes(value)) return void (text += layout.cycle);
    const { open, items, separators, close } = layout;
    enclosing.push(value);
    text += open;
    for (let index = 0; index < items.length && text.length <= LONGEST_GLIMPSE; index++) {
      if (index > 0) text += separators[(index - 1) % separators.length];
      put(items[index]);
    }
    text += close;
    enclosing.pop();
  }
  put(root);
  if (text.length > LONGEST_GLIMPSE)
    text = `${text.slice(0, LONGEST_GLIMPSE - 3).replace(/\p{Cs}$/u, "")}...`;
  return text.replace(/\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1));
}

function startOf(value: unknown): unknown {
  if (typeof value === "string") return value.slice(0, 2 * LONGEST_GLIMPSE);
  if (!(value instanceof List) || value.length <= LONGEST_GLIMPSE) return value;
  const items: unknown[] = [];
  for (let rest = value; items.length < LONGEST_GLIMPSE; rest = tail(rest, "")) items.push(rest.head);
  return listOf(items);
}

/** Finding the first digits of such an integer can take minutes. */
function sizeIfHuge(value: unknown): string | undefined {
  if (typeof value !== "bigint" || BigInt.asIntN(50_000, value) === value) return undefined;
  const digits = Math.round(value.toString(16).length * Math.log10(16));
  return `<about ${digits.toLocaleString("en")} digits>`;
}
