// `printf` and `format`, with the fields of Python's `str.format`.
import { writeOutput } from "../output.ts";
import type { Site } from "../settings.ts";
import { joinStrings } from "../text.ts";
import { attributeOf } from "./classes.ts";
import { formatValue, recalled } from "./format.ts";
import { itemAt } from "./indexing.ts";
import { escapeCharacter, repr, str } from "./show.ts";
import { isString, plainText, stringOf, type Text } from "./strings.ts";
import { throwError, wrongArgument } from "./values.ts";

/** `{position.name[key]!conversion:specification}` */
export interface Field {
  /** Of its value among the arguments. */
  readonly position: number;
  readonly path: readonly string[];
  readonly conversion: string | undefined;
  /** It may hold fields of its own. */
  readonly specification: Template;
}

export type Template = readonly (string | Field)[];

const TEMPLATE_PARTS =
  /\{\{|\}\}|\{(\d*)((?:\.[^.[!:{}]+|\[[^\]]+\])*)(?:!([rsa]))?(?::((?:[^{}]|\{[^{}]*\})*))?\}|[^{}]+|[{}]/g;

/** `unnumbered` counts the fields that take the next value. */
export function parseTemplate(text: string, site: Site, unnumbered = { count: 0 }): Template {
  return Array.from(
    text.matchAll(TEMPLATE_PARTS),
    ([part, position, path, conversion, specification = ""]) => {
      if (part === "{" || part === "}") {
        const hint = "A field is `{}`, `{0}` or `{:>8.2f}`. For a brace itself, write it twice.";
        throwError("ValueError", site, `the format has a stray \`${part}\``, hint);
      }
      if (position === undefined) return part === "{{" || part === "}}" ? part[0]! : part;
      return {
        position: position === "" ? unnumbered.count++ : Number(position),
        path: path!.match(/\.[^.[]+|\[[^\]]+\]/g) ?? [],
        conversion,
        specification: parseTemplate(specification, site, unnumbered),
      };
    },
  );
}

/** What `!s`, `!r` or `!a` makes of a value. */
export function convertedText(value: unknown, conversion: string, site: Site): Text {
  if (conversion === "a") return repr(value, site).replace(/[^\0-\x7f]/gu, escapeCharacter);
  return stringOf(conversion === "r" ? repr(value, site) : str(value, site));
}

function followStep(owner: unknown, step: string, site: Site): unknown {
  if (step[0] === ".") return attributeOf(owner, `$${step.slice(1)}`, site);
  const key = step.slice(1, -1);
  return itemAt(owner, /^\d{1,15}$/.test(key) ? Number(key) : stringOf(key), site);
}

function fillTemplate(template: Template, values: readonly unknown[], user: string, site: Site): string {
  if (template.length === 1 && typeof template[0] === "string") return template[0];
  let text = "";
  for (let index = 0; index < template.length; index++) {
    const part = template[index]!;
    text = joinStrings(text, typeof part === "string" ? part : fillField(part, values, user, site), site);
  }
  return text;
}

function fillField(field: Field, values: readonly unknown[], user: string, site: Site): string {
  const { position, path, conversion, specification } = field;
  if (position >= values.length) {
    const message = `the format asks for value ${position}, counting from 0, but \`${user}\` is given ${values.length}`;
    throwError("IndexError", site, message);
  }
  let value = values[position];
  for (let index = 0; index < path.length; index++) value = followStep(value, path[index]!, site);
  if (conversion) value = convertedText(value, conversion, site);
  return formatValue(value, fillTemplate(specification, values, user, site), site);
}

const recentTemplates = new Map<string, Template>();

function formatted(value: unknown, values: readonly unknown[], user: string, site: Site): string {
  const text = isString(value) ? plainText(value) : wrongArgument(value, user, "a string first", site);
  return fillTemplate(recalled(recentTemplates, text, parseTemplate, site), values, user, site);
}

export function formatText(template: unknown, values: readonly unknown[], site: Site): Text {
  return stringOf(formatted(template, values, "format", site));
}

export function printFormatted(template: unknown, values: readonly unknown[], site: Site): null {
  writeOutput(formatted(template, values, "printf", site));
  return null;
}
