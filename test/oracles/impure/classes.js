// A class and an instance each have `attributes`, and a `parent` in which to look for the rest.
import { refuse } from "./values.js";

export const makeClass = (name, parent, attributes) => ({ type: "class", name, parent, attributes });

function* lineOf(owner) {
  for (; owner?.attributes; owner = owner.parent) yield owner;
}

const holderOf = (owner, name) => [...lineOf(owner)].find(({ attributes }) => attributes.has(name));

export const isInstance = (value, type) => value?.type !== "class" && [...lineOf(value)].includes(type);

export function attributePlace(owner, node) {
  return {
    get() {
      const holder = holderOf(owner, node.text) ?? refuse(node, "AttributeError");
      const value = holder.attributes.get(node.text);
      const isMethod = typeof value === "function" && owner.type !== "class" && holder !== owner;
      return isMethod ? (values, call, next) => value([owner, ...values], call, next) : value;
    },
    set: (value) => (owner?.attributes ?? refuse(node, "AttributeError")).set(node.text, value),
  };
}

/** Calls a function, which takes its arguments, its call and a continuation, or a class. */
export function invoke(callee, values, call, next) {
  if (typeof callee === "function") return callee(values, call, next);
  if (callee?.type !== "class") refuse(call);
  const instance = { type: callee.name, parent: callee, attributes: new Map() };
  const init = holderOf(callee, "init")?.attributes.get("init");
  if (!init) return values.length === 0 ? next(instance) : refuse(call);
  return invoke(init, [instance, ...values], call, () => next(instance));
}
