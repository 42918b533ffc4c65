// Writes the code that matches characters. A parser sees each as a small code, which it looks up in tables.
import type { ast } from "peggy";

/** The codes after ASCII's: any other character, and the end of the text. */
export const [WIDE, END] = [128, 129];

export const CODES = Array.from({ length: END + 1 }, (_, code) => code);

function patternOf({ parts, inverted, ignoreCase, unicode }: ast.CharacterClass): RegExp {
  const escaped = (character: string): string =>
    character.replace(/\W/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  const members = parts.map((part) =>
    typeof part === "string" || Array.isArray(part)
      ? [part].flat().map(escaped).join("-")
      : `\\${part.value}`,
  );
  const flags = `${ignoreCase ? "i" : ""}${unicode ? "u" : ""}`;
  return new RegExp(`^[${inverted ? "^" : ""}${members.join("")}]`, flags);
}

const isAscii = (text: unknown): boolean => typeof text === "string" && /^[\0-\x7f]*$/.test(text);

/** Whether all wide characters are alike to it, so that its table says all. */
function isPlain({ parts, unicode }: ast.CharacterClass): boolean {
  return !unicode && parts.flat().every(isAscii);
}

/** For each code, whether it is certain to be in the class. */
export function membersOf(node: ast.CharacterClass): boolean[] {
  const [pattern, limit] = [patternOf(node), isPlain(node) ? END : WIDE];
  return CODES.map((code) => code < limit && pattern.test(String.fromCharCode(code)));
}

export class Characters {
  /** The name of each table and pattern, by its code. */
  readonly constants = new Map<string, string>();

  /** Code that steps over the characters, or else runs `fail`. */
  skip(node: ast.Literal | ast.CharacterClass | ast.Any, fail: string): string {
    if (node.type === "any") return `if ($codes[$offset] === ${END}) ${fail} $offset++;`;
    if (node.type === "literal")
      return node.value && `if (${differsFrom(node)}) ${fail} $offset += ${node.value.length};`;
    const otherwise = isPlain(node) ? "" : `if (!$skipsWide(${this.#constant(String(patternOf(node)))}))`;
    return `if (${this.isAt(membersOf(node))}) $offset++; else ${otherwise} ${fail}`;
  }

  /** A test of the next character. */
  isAt(members: readonly boolean[]): string {
    return `${this.#constant(`[${members.map(Number).join()}]`)}[$codes[$offset]]`;
  }

  #constant(code: string): string {
    if (!this.constants.has(code)) this.constants.set(code, `$set${this.constants.size}`);
    return this.constants.get(code)!;
  }
}

function differsFrom({ value, ignoreCase }: ast.Literal): string {
  const text = `input.substr($offset, ${value.length})`;
  if (ignoreCase) return `${text}.toLowerCase() !== ${JSON.stringify(value.toLowerCase())}`;
  if (!isAscii(value)) return `${text} !== ${JSON.stringify(value)}`;
  const codeAt = (index: number): string => `$codes[$offset${index > 0 ? ` + ${index}` : ""}]`;
  return Array.from(value, (_, index) => `${codeAt(index)} !== ${value.charCodeAt(index)}`).join(" || ");
}
