// Turns a function that makes random choices into a fast-check arbitrary. The choices are recorded as a tree,
// and shrinking replays it with a branch cut off, so a shrunk program is as well formed as any other.
import fc from "fast-check";

/** Each attempt compiles a program several times, so a failure is reported before it is quite minimal. */
const SHRINKING_MILLISECONDS = 30_000;

/** A choice that was cut off is 0: the first option must be the simplest, and must not recurse for ever. */
class Choices {
  #random;
  #replayed;
  record = [];

  constructor(random, replayed = []) {
    this.#random = random;
    this.#replayed = replayed;
  }

  below(limit) {
    const old = this.#replayed[this.record.length];
    const value = this.#random?.nextInt(0, limit - 1) ?? (typeof old === "number" ? old % limit : 0);
    this.record.push(value);
    return value;
  }

  between(least, most) {
    return least + this.below(most - least + 1);
  }

  oneIn(count) {
    return this.below(count) === count - 1;
  }

  pick(items) {
    return items[this.below(items.length)];
  }

  /** Runs one of `[weight, make]`. A weight of 0 or `false` rules its option out. */
  choose(options) {
    return this.#branch(() => {
      let rest = this.below(options.reduce((total, [weight]) => total + weight, 0));
      return options.find(([weight]) => (rest -= weight) < 0)[1]();
    });
  }

  many(least, most, make) {
    return this.#branch(() => {
      const count = this.#random?.nextInt(least, most) ?? this.#replayed.length;
      const length = Math.max(least, Math.min(most, count));
      return Array.from({ length }, (_, index) => this.#branch(() => make(index)));
    });
  }

  #branch(make) {
    const [record, replayed] = [this.record, this.#replayed];
    const old = replayed[record.length];
    this.#replayed = Array.isArray(old) ? old : [];
    record.push((this.record = []));
    const result = make();
    [this.record, this.#replayed] = [record, replayed];
    return result;
  }
}

/** Every tree with one branch removed or emptied, the largest branches first. */
function cuts(root) {
  const found = [];
  const waiting = [{ tree: root, rebuild: (tree) => tree }];
  for (const { tree, rebuild } of waiting) {
    for (const [index, branch] of tree.entries()) {
      if (!Array.isArray(branch)) continue;
      const replace = (other) => rebuild(tree.with(index, other));
      if (tree.every(Array.isArray)) found.push(() => rebuild(tree.toSpliced(index, 1)));
      found.push(() => replace([]));
      waiting.push({ tree: branch, rebuild: replace });
    }
  }
  return found;
}

class Programs extends fc.Arbitrary {
  #write;

  constructor(write) {
    super();
    this.#write = write;
  }

  generate(random) {
    return this.#run(new Choices(random), 0, {});
  }

  canShrinkWithoutContext() {
    return false;
  }

  shrink(program, context) {
    return new fc.Stream(this.#smaller(program, context));
  }

  /** Starts at the cut that last worked, since those before it have only just been tried. */
  *#smaller(program, { record, start, shrinking }) {
    const all = cuts(record);
    shrinking.deadline ??= Date.now() + SHRINKING_MILLISECONDS;
    for (let offset = 0; offset < all.length && Date.now() < shrinking.deadline; offset++) {
      const index = (start + offset) % all.length;
      const candidate = this.#run(new Choices(undefined, all[index]()), index, shrinking);
      if (candidate.value.source.length >= program.source.length) continue;
      yield candidate;
    }
  }

  #run(choices, start, shrinking) {
    const program = this.#write(choices);
    const { source, args, input, files } = program;
    const show = () => `${source}\n${JSON.stringify({ args, input, files })}`;
    return new fc.Value(
      { ...program, [fc.toStringMethod]: show },
      { record: choices.record, start, shrinking },
    );
  }
}

/** `write` takes a Choices and gives `{ source }`, with any `args`, `input` and imported `files`. */
export const programs = (write) => new Programs(write);
