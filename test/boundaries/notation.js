// The numbers at which arithmetic changes its representation or its rules, and ways to write operations on them.

/** Whether to try every value in every form, which takes minutes. */
export const IS_THOROUGH = Boolean(process.env.ALL);

export const valuesOf = (usual, more) => (IS_THOROUGH ? `${usual} ${more}` : usual).split(" ");

export const INTEGERS = valuesOf(
  "0 1 -3 2147483647 2147483648 -2147483648 9007199254740991 9007199254740992 -9007199254740993",
  "-1 2 32 -2147483649 4294967296 -9007199254740991 -9007199254740992 9007199254740993 100000000000000000000",
);

export const named = (names, write) => names.split(" ").map((name) => [name, write(name)]);
export const infix = (operator) => (left, right) => `((${left}) ${operator} (${right}))`;
export const prefix = (name) => (operand) => `${name}(${operand})`;
export const binary = (name) => (left, right) => `${name}(${left}, ${right})`;

/** Every pair of a left and a right. */
export const pairs = (lefts, rights) => lefts.flatMap((left) => rights.map((right) => [left, right]));
