// Dictionaries, and the items and slices of all three kinds of collection.
import { areSameItem } from "./operators.js";
import { isInteger, isSequence, limited, ofType, refuse, typeOf } from "./values.js";

/** A dictionary shares no vector of a key with the program. */
function copyOfKey(key, node) {
  if (typeOf(key) === "dict") refuse(node);
  return Array.isArray(key) ? key.map((part) => copyOfKey(part, node)) : key;
}

export class Dictionary {
  type = "dict";
  pairs = [];

  constructor(pairs, node) {
    for (const [key, value] of pairs) this.set(key, value, node);
  }

  find(key, node) {
    const wanted = copyOfKey(key, node);
    return this.pairs.find(([other]) => areSameItem(other, wanted));
  }

  /** The pair of a key that must be there. */
  pairOf(key, node) {
    return this.find(key, node) ?? refuse(node, "KeyError");
  }

  set(key, value, node) {
    if (!this.find(key, node)) limited(this.pairs).push([copyOfKey(key)]);
    return (this.pairOf(key, node)[1] = value);
  }

  keys() {
    return this.pairs.map(([key]) => copyOfKey(key));
  }
}

export function positionIn(items, index, node) {
  if (!isInteger(index)) refuse(node);
  const position = Number(index) + (index < 0 ? items.length : 0);
  return position >= 0 && position < items.length ? position : refuse(node, "IndexError");
}

const itemsOfSequence = (value, node) => (isSequence(value) ? [...value] : refuse(node));

/** A place is `{ get, set }`. */
export function itemPlace(container, index, node) {
  if (typeOf(container) === "dict")
    return { get: () => container.pairOf(index, node)[1], set: (value) => container.set(index, value, node) };
  return {
    get() {
      const items = itemsOfSequence(container, node);
      return items[positionIn(items, index, node)];
    },
    set: (value) => (container[positionIn(ofType("list", container, node), index, node)] = value),
  };
}

export function slice([sequence, ...bounds], node) {
  const items = itemsOfSequence(sequence, node);
  if (!bounds.every((bound) => bound === null || isInteger(bound))) refuse(node);
  const step = Number(bounds[2] ?? 1);
  const [least, most] = step > 0 ? [0, items.length] : [-1, items.length - 1];
  const within = (bound) => Math.max(least, Math.min(most, Number(bound) + (bound < 0 ? items.length : 0)));
  const start = bounds[0] === null ? (step > 0 ? least : most) : within(bounds[0]);
  const stop = bounds[1] === null ? (step > 0 ? most : least) : within(bounds[1]);
  const part = [];
  for (let at = start; step > 0 ? at < stop : at > stop; at += step) part.push(items[at]);
  return Array.isArray(sequence) ? part : part.join("");
}
