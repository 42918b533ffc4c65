// For a language's light description.

/** How often `mark`, which has the `g` flag, is found in `code`. */
export function count(code: string, mark: RegExp): number {
  return code.match(mark)?.length ?? 0;
}

export function callInBrackets(name: string, operands: readonly string[]): string {
  return `${name}(${operands.join(", ")})`;
}
