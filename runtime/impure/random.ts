// Random numbers, from the generator known as "small fast counting". They are not for secrets.
import { narrow, type Integer } from "../integers.ts";
import type { Site } from "../settings.ts";
import { bitLength, integerOf } from "./numbers.ts";
import { float } from "./scaled-floats.ts";
import { str } from "./show.ts";
import { throwError } from "./values.ts";

/** Three words that are stirred together, and a counter. */
let randomState: Uint32Array | undefined;

export function randomWord(): number {
  const state = (randomState ??= crypto.getRandomValues(new Uint32Array(4)));
  const word = (state[0]! + state[1]! + state[3]!++) >>> 0;
  state[0] = state[1]! ^ (state[1]! >>> 9);
  state[1] = state[2]! * 9;
  state[2] = ((state[2]! << 21) | (state[2]! >>> 11)) + word;
  return word;
}

/** Any value will do. With none, the numbers are unpredictable again. */
export function seedRandom(seed: unknown, site: Site): null {
  randomState = undefined;
  if (seed === undefined || seed === null) return null;
  randomState = Uint32Array.of(0, 0, 0, 1);
  for (const character of str(seed, site)) {
    randomState[0]! ^= character.codePointAt(0)!;
    for (let round = 0; round < 12; round++) randomWord();
  }
  return null;
}

function randomBits(count: number): bigint {
  let bits = 0n;
  for (let made = 0; made < count; made += 32) bits = (bits << 32n) | BigInt(randomWord());
  return BigInt.asUintN(count, bits);
}

export function randomLong(): Integer {
  return narrow(randomBits(64));
}

export function randomFloat(): unknown {
  return float(((randomWord() >>> 11) * 2 ** 32 + randomWord()) / 2 ** 53);
}

/** A draw that is too large is thrown away, so that all are equally likely. */
export function randomBetween(first: unknown, last: unknown, site: Site): Integer {
  const [low, high] = [integerOf(first, "randrange", site), integerOf(last, "randrange", site)];
  if (low > high) throwError("ValueError", site, `there is no integer from ${low} to ${high}`);
  if (typeof low === "number" && typeof high === "number" && high - low < 2 ** 32) {
    for (const unused = Math.clz32(high - low); low < high;) {
      const offset = randomWord() >>> unused;
      if (offset <= high - low) return low + offset;
    }
    return low;
  }
  for (const most = BigInt(high) - BigInt(low); ;) {
    const offset = randomBits(bitLength(most));
    if (offset <= most) return narrow(BigInt(low) + offset);
  }
}
