// A "table" maps keys of every kind to integers.
import { Topic } from "./topic.js";

/** The keys on a line are equal, or easily taken to be. */
const KEYS = [
  ["1", "1.0", "True", '"1"', "[1]"],
  ["0", "-0.0", "False", "None", '""', "[]", "[[]]"],
  ["0.5", "(1 / 2)", "(1 / 3)", '"1/2"'],
  ["9007199254740992", "9007199254740992.0", "9007199254740993", "[1e20]", "[100000000000000000000]"],
  [
    "[1, 2]",
    "[1.0, 2]",
    "[True, 2]",
    '"1,2"',
    '["1", 2]',
    "[[1], 2]",
    "[1, [2]]",
    "[2, 1]",
    "[12]",
    '["1,2"]',
  ],
  ["[0, 65536]", "[1, 0]", "[-1, 0]", "[0, -1]", "[0, 4294967296]", "[1, 0, 0]"],
  // A literal with only these is a record.
  ['"x"', '"y"', '"size"'],
  ['"x"', '"values"', '"fields"'],
  ['"é"', '"😀"', '"\\0"', '"__proto__"', '"constructor"', '["😀"]'],
];

export class Dictionaries extends Topic {
  types = ["table", "table", "table"];
  #favourites = this.choices.pick(KEYS);

  #key(scope) {
    const { choices } = this;
    const { leaf } = this.within(scope);
    return choices.choose([
      [6, () => choices.pick(this.#favourites)],
      [2, () => choices.pick(choices.pick(KEYS))],
      [3, () => leaf("number")],
      [3, () => `[${leaf("number")}, ${leaf("number")}]`],
      // The program may change these afterwards.
      [2, () => leaf(choices.pick(["list", "grid"]))],
      [this.writer.hasType("text") && 3, () => leaf("text")],
    ]);
  }

  literal(type, scope) {
    const pair = () => `${this.#key(scope)}: ${this.writer.leaf("number", scope)}`;
    return `{${this.choices.many(0, 4, pair).join(", ")}}`;
  }

  join(first, second) {
    const [table, other, key] = ["d", "d", "key"].map((prefix) => this.writer.name(prefix));
    const merge = `for_int(${key}, ${other}, ${table}[${key}] = ${other}[${key}])`;
    return `{var ${table} = ${first}, ${other} = ${second}; ${merge}; ${table}}`;
  }

  changes(table, type, scope) {
    if (type !== "table") return [];
    const { writer } = this;
    const [key, value] = [() => this.#key(scope), () => writer.number(scope)];
    const counted = (at) => `(if ${at} in ${table}: ${table}[${at}] += ${value()}: ${table}[${at}] = 1)`;
    return [
      [8, () => `${table}[${key()}] = ${value()}`],
      [2, () => `dict_set(${table}, ${key()}, ${value()})`],
      [6, () => counted(key())],
      [2, () => ((at) => `(if ${at} in ${table}: del(${table}, ${at}))`)(key())],
      [1, () => `for_each(lambda(key) if type(key) == "list": push(key, 0), dict_keys(${table}))`],
    ];
  }

  forms(type, scope) {
    const { choices, writer } = this;
    const { of, leaf } = this.within(scope);
    const key = () => this.#key(scope);
    const lookUp = (table, at) =>
      choices.oneIn(4)
        ? writer.conditional(`dict_isin(${table}, ${at})`, `dict_ref(${table}, ${at})`, of(type))
        : writer.conditional(`${at} in ${table}`, `${table}[${at}]`, of(type));
    const forms = {
      table: [
        [4, () => `{${choices.many(1, 3, () => `${key()}: ${of("number")}`).join(", ")}}`],
        [2, () => `dict([${key()}, ${key()}], ${of("list")})`],
        [1, () => "dict()"],
        [2, () => this.join(of(type), of(type))],
      ],
      number: scope.isPlain
        ? []
        : [
            [5, () => lookUp(leaf("table"), key())],
            [3, () => `dict_get(${leaf("table")}, ${key()}, ${of(type)})`],
            [1, () => `len(${of("table")})`],
            [1, () => `sum(dict_values(${of("table")}))`],
          ],
      any: [[2, () => `${choices.pick(["dict_keys", "dict_items", "list"])}(${of("table")})`]],
      test: [
        [2, () => writer.operate("in", key(), leaf("table"))],
        [1, () => writer.operate("==", leaf("table"), leaf("table"))],
      ],
    };
    return forms[type] ?? [];
  }

  slips(scope) {
    const { of, leaf } = this.within(scope);
    return [[2, () => `${leaf("table")}[${this.choices.oneIn(3) ? of("any") : this.#key(scope)}]`]];
  }
}
