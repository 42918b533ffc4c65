// Dictionaries that serve as records, as runtime/impure/records.ts lays them out.
import * as t from "@babel/types";
import { operation } from "../../core/build.ts";
import type { Expression } from "../../core/ir.ts";
import { Effect, helper, native, type Primitive } from "../../core/primitive.ts";
import { array, property, storeProperty } from "../../core/primitives.ts";
import { ANY, OTHER } from "../../core/types.ts";
import { following, unlessNull } from "./attributes.ts";
import { itemAt, storeAt } from "./indexing.ts";
import type { Node } from "./resolved.ts";
import type { Usage } from "./usage.ts";

/** A larger one is a table, whose keys are seldom written out where it is read. */
const MOST_FIELDS = 24;

const dictionaryOf = helper("dictionaryOf", { effect: Effect.fails, result: OTHER });

/** The text of a string that can name a plain object's own property. */
function fieldName(key: Node | undefined): string | undefined {
  const name = key?.kind === "constant" && key.value;
  return typeof name === "string" && /^[a-z]\w*$/i.test(name) && !(name in Object.prototype)
    ? name
    : undefined;
}

/** A literal's keys, if all can be fields. */
function fieldsOf({ parts }: Node): string[] {
  const keys = (parts as readonly Node[]).filter((_, index) => index % 2 === 0);
  const names = new Set(keys.flatMap((key) => fieldName(key) ?? []));
  return names.size === keys.length && names.size <= MOST_FIELDS ? [...names] : [];
}

/** The keys that are written out both in such a literal and in an index. */
export function findFields(usage: Usage): Set<string> {
  const written = new Set(usage.all("dictionary").flatMap(({ node }) => fieldsOf(node)));
  const indexed =
    written.size > 0 ? usage.all("index").flatMap(({ node }) => fieldName(node.parts[1]) ?? []) : [];
  return new Set(indexed.filter((name) => written.has(name)));
}

/** Keys and values alternate in `parts`. */
export function makeDictionary(
  node: Node,
  parts: readonly Expression[],
  fields: ReadonlySet<string>,
): Expression {
  const [names, { span }] = [fieldsOf(node), node];
  if (!names.some((name) => fields.has(name)))
    return operation(dictionaryOf, [operation(array, parts, span)], span);
  const record = native(
    OTHER,
    (values, emitter) => {
      const properties = names.map((name, index) => t.objectProperty(t.identifier(name), values[index]!));
      return t.newExpression(emitter.helper("Fields"), [t.objectExpression(properties)]);
    },
    { effect: Effect.reads },
  );
  return operation(
    record,
    parts.filter((_, index) => index % 2 === 1),
    span,
  );
}

/** What reads `owner[key]`. */
export function readerFor(key: Node, fields: ReadonlySet<string>): Primitive {
  const name = fieldName(key);
  if (!name || !fields.has(name)) return itemAt;
  return helper("itemAt", {
    effect: Effect.fails,
    result: ANY,
    noun: name,
    quick: unlessNull(following("fields", name)),
  });
}

export function writerFor(key: Node, fields: ReadonlySet<string>): Primitive {
  const name = fieldName(key);
  if (!name || !fields.has(name)) return storeAt;
  const direct = storeProperty(name);
  return helper("storeAt", {
    result: ([, , type]) => type!,
    quick([owner, , value], guard) {
      unlessNull(following("fields", name))([owner!], guard);
      return guard.apply(direct, guard.apply(property("fields"), owner!), value!);
    },
  });
}
