// The numbers at which compiled arithmetic changes its representation or its rules.

const EDGES = [2n ** 53n, 2n ** 31n, 2n ** 53n, 2n ** 52n, 2n ** 32n, 2n ** 30n, 2n ** 64n];

/** Their squares are just past 2^31 and 2^53. */
const ROOTS = [46_341n, 94_906_266n];

const signed = (choices, magnitude) => (choices.oneIn(3) ? -magnitude : magnitude);

function nearEdge(choices, edges) {
  return signed(choices, choices.pick(edges) + BigInt(choices.between(-3, 3)));
}

export function integer(choices) {
  return choices.choose([
    [12, () => signed(choices, BigInt(choices.below(5)))],
    [4, () => signed(choices, BigInt(choices.below(1000)))],
    [3, () => nearEdge(choices, EDGES)],
    [2, () => nearEdge(choices, [2n ** 53n])],
    [1, () => nearEdge(choices, ROOTS)],
  ]);
}

export const nonZeroInteger = (choices) => integer(choices) || -1n;

/** As text that all the languages with doubles read alike. */
export function double(choices) {
  return choices.choose([
    [12, () => String(integer(choices))],
    [4, () => String(choices.between(-40, 40) / 8)],
    [2, () => choices.pick(["0.1", "-0.0", "-0.0", "1e21", "1e308", "-1e308", "5e-324", "1e-7"])],
  ]);
}

/**
 * A counter moves by `step` until it reaches `end`. With `isExact` it is tested for equality; with `isPassed`
 * the end is a parameter. Doubles cannot count across 2^53.
 */
export function counter(choices, hasLargeIntegers) {
  const edges = hasLargeIntegers ? EDGES : [2n ** 31n, 2n ** 32n];
  return {
    end: choices.oneIn(4) ? nearEdge(choices, edges) : BigInt(choices.pick([0, 0, 0, 1, 2, -3])),
    step: BigInt(choices.pick([-1, -1, -1, -1, 1, 1, -2, 3])),
    isExact: choices.oneIn(3),
    isPassed: choices.oneIn(4),
  };
}
