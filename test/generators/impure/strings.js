// No string of the type "text" is empty, so its first and last characters can always be read.
import { Topic } from "./topic.js";
import { itemOf, sliceOf } from "./vectors.js";

/** One, two and four bytes a character. JavaScript puts an emoji before "\uff21", and Python after. */
const PIECES = [
  "a",
  "b",
  "ab",
  "12",
  " ",
  "é",
  "Жук",
  "語",
  "😀",
  "a😀b",
  "😀😁",
  "\\uff21",
  "\\n",
  "'",
  "\\x00",
];

export class Strings extends Topic {
  types = ["text", "text", "text"];

  literal() {
    const { choices } = this;
    const text = `"${choices.many(1, 2, () => choices.pick(PIECES)).join("")}"`;
    // Long strings are indexed in another way.
    return choices.oneIn(8) ? `(${text} * 40)` : text;
  }

  join(first, second) {
    return `(${first} + ${second})`;
  }

  changes(place, type, scope) {
    return [[type === "text" && 8, () => `${place} += ${this.writer.expression(type, scope)}`]];
  }

  forms(type, scope) {
    const { choices, writer } = this;
    const { of, leaf } = this.within(scope);
    const character = () => itemOf(writer, leaf("text"), scope);
    const comparison = () => choices.pick(["==", "==", "!=", "<", ">=", "in"]);
    const forms = {
      text: [
        [6, () => this.join(of(type), of(type))],
        [8, character],
        [4, () => this.join(sliceOf(writer, leaf(type), scope), of(type))],
        [2, () => `(${of(type)} * ${choices.between(1, 3)})`],
        [2, () => `str(${of("real")})`],
        [1, () => `${choices.pick(["min", "max"])}(${of(type)}, ${of(type)})`],
        [1, () => `chr(ord(${character()}))`],
        [1, () => `join(${of(type)}, split(${of(type)}, ${character()}))`],
        [1, () => `("<%s>" % ${of("real")})`],
        [1, () => `reduce(add, "", list(${of(type)}))`],
      ],
      number: [
        [2, () => `ord(${character()})`],
        [3, () => `len(${leaf("text")})`],
        [2, () => `(if ${character()} == ${character()}: 1: 0)`],
        [!scope.isPlain && 1, () => `int(str(${of(type)}))`],
      ],
      test: [[4, () => writer.operate(comparison(), of("text"), of("text"))]],
    };
    return forms[type] ?? [];
  }

  statements(scope) {
    const { leaf } = this.within(scope);
    return [[!scope.isPlain && 1, () => `printf("{} and {}\\n", ${leaf("any")}, ${leaf("text")})`]];
  }

  slips(scope) {
    const { of, leaf } = this.within(scope);
    return [
      [1, () => `${leaf("text")}[${of("number")}]`],
      [1, () => this.writer.operate(this.choices.pick(["+", "<", "-"]), of("text"), of("any"))],
    ];
  }
}
