/** Here a "number" is an integer, and a "real" is an integer, a fraction or a float. */
export const NUMERIC = ["number", "float", "real"];

/**
 * One part of impure. The writer asks every topic that a program uses what it could write at a place, and each
 * answers with options for `Choices.choose`.
 */
export class Topic {
  /** The types whose `literal` and `join` it writes, each as often as it should come. */
  types = [];

  constructor(writer) {
    this.writer = writer;
    this.choices = writer.choices;
  }

  /** Top-level lines that come before everything else. */
  opening() {
    return [];
  }

  /** Options for some top-level lines after a group of functions. */
  episodes() {
    return [];
  }

  statements() {
    return [];
  }

  /** Options for an expression of a type. */
  forms() {
    return [];
  }

  /** Options for changing the value of a variable, or what that holds. */
  changes() {
    return [];
  }

  /** Options for an expression that is likely to fail. */
  slips() {
    return [];
  }

  /** An expression that shows a value of one of its types. */
  shown(text) {
    return text;
  }

  /** Writers of an expression, and of one with no parts, of the type that they are given. */
  within(scope) {
    return {
      of: (type) => this.writer.expression(type, scope),
      leaf: (type) => this.writer.leaf(type, scope),
    };
  }
}
