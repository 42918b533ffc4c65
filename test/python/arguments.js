// The arguments that each function is tried on, as source text that impure and Python read alike.
import fc from "fast-check";

const oneOf = (words) => fc.constantFrom(...words.split(" "));
const listOf = (item, most = 6) =>
  fc.array(item, { maxLength: most }).map((items) => `[${items.join(", ")}]`);
const between = (min, max) => fc.integer({ min, max }).map(String);
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));
const maybe = (words) => fc.oneof(fc.constant(""), oneOf(words));
const piecesOf = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((all) => all.join(""));

/** Escaped, since a line end or half a surrogate pair would not survive the journey. */
const quoted = (texts) =>
  texts.map(
    (text) =>
      `"${text.replace(/[^ -~]|["\\]/gu, (one) => `\\U${one.codePointAt(0).toString(16).padStart(8, "0")}`)}"`,
  );

const asFloat = (value) => (Object.is(value, -0) ? "-0.0" : String(value).replace(/^-?\d+$/, "$&.0"));

const small = between(-6, 12);
const integer = fc.oneof(small, between(-1e6, 1e6), fc.bigInt(-(2n ** 70n), 2n ** 70n).map(String));
const float = fc.oneof(
  fc.integer({ min: -2000, max: 2000 }).map((eighths) => asFloat(eighths / 8)),
  fc.integer({ min: -3e6, max: 3e6 }).map((millionths) => asFloat(millionths / 1e6)),
  fc.integer({ min: -2e5, max: 2e5 }).map((thousandths) => asFloat(thousandths / 1e3)),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map(asFloat),
  oneOf("0.0 -0.0 1.0 -1.0 0.5 2.5 inf -inf nan 1e16 1e22 1e308 5e-324 9007199254740992.0"),
);
const fraction = joined(fc.constant("Fraction("), between(-999, 999), oneOf(",2) ,7) ,200)"));
const real = fc.oneof(
  { weight: 4, arbitrary: float },
  { weight: 1, arbitrary: integer },
  { weight: 1, arbitrary: fraction },
);
const ordered = real.filter((text) => text !== "nan");
const bits = fc.oneof(integer, oneOf("True False"));

const CHARACTERS = [..."aab, ,\n\t\x1c\u00a0\ufeffßİΣé語😀😁", "\ud83d"];
const text = quoted(piecesOf(CHARACTERS, 10));
const part = quoted(piecesOf(CHARACTERS, 2));
const orNone = (arbitrary) => fc.oneof(arbitrary, arbitrary, fc.constant("None"));
const anything = fc.oneof(small, part, listOf(small, 2), oneOf("None True False 0.0 1.0"));

const NUMERAL_PIECES = [..."0011279__.eE-+ fzx１٣𝟗", "0x", "0b", "0O", "inf", "nan", "\u3000"];
const numeral = quoted(
  fc.oneof(
    piecesOf(NUMERAL_PIECES, 4),
    joined(
      maybe("- +"),
      maybe("0x 0o 0b 0 0X_"),
      oneOf("1 10 1_0 １２ 7_z"),
      maybe(". .5 e3 _e1 .0_1E-1_0 _ /4"),
    ),
  ),
);

const precision = maybe(".0 .1 .2 .6 .17");
const layout = joined(
  maybe("< > ^ = *^ 0< 😀>"),
  maybe("+ -"),
  maybe("z"),
  maybe("#"),
  maybe("0"),
  maybe("1 7 12"),
);
const field = (...parts) => quoted(joined(fc.constant("{"), ...parts, fc.constant("}")));
const specified = (...parts) => field(fc.constant(":"), ...parts);
const percentField = (types) =>
  joined(fc.constant("%"), piecesOf([..."-+ #0"], 2), maybe("1 7 12"), maybe(".0 .2 . .9"), oneOf(types));

/** Rows of names and then their arguments. Those after `null` are optional. */
export const EXACT = [
  ["abs floor ceil trunc sqrt fabs modf frexp ulp isnan isinf isfinite degrees radians int float", real],
  ["copysign nextafter remainder fmod", real, real],
  ["isclose", float, float, null, float, float],
  [
    "isclose",
    oneOf("1.0 1.0000000001 1.00001"),
    oneOf("1 1.000000002"),
    null,
    oneOf("0 1e-4"),
    oneOf("0 0.1"),
  ],
  ["ldexp", float, fc.oneof(small, between(-2200, 2200), integer)],
  ["round", real, null, orNone(fc.oneof(small, between(-330, 330)))],
  ["fsum", listOf(fc.oneof(float, oneOf("0.1 1e100 -1e100 1e-100 1 9007199254740992.0")))],
  ["prod", listOf(real, 3), null, integer],
  ["gcd lcm", null, integer, integer, small],
  ["isqrt", integer],
  ["factorial", between(-1, 30)],
  ["comb perm", between(-1, 70), between(-1, 40)],
  ["pow", integer, integer, integer],
  ["and_ or_ xor", bits, bits],
  ["lshift rshift", bits, between(-1, 70)],
  ["inv invert", integer],
  ["pos", fc.oneof(real, bits, part)],
  ["not_ truth", anything],
  ["is_ is_not", oneOf("None True 1"), oneOf("None True False")],
  ["concat", anything, anything],
  ["contains countOf indexOf", fc.oneof(listOf(anything), text), fc.oneof(anything, part)],
  ["getitem", fc.oneof(listOf(anything), text), small],
  ["dict_get", oneOf('{1:2,"a":None} {}'), oneOf('1 1.0 "a" 3'), null, anything],

  ["split", text, null, orNone(part), small],
  ["join", part, fc.oneof(listOf(part), text, listOf(anything, 2))],
  ["strip", text, null, orNone(part)],
  ["find", text, part, null, orNone(small), orNone(small)],
  ["replace", text, part, quoted(fc.constantFrom("", "$&", "😀")), null, small],
  ["upper lower reversed", text],
  ["ord", part],
  ["chr", fc.oneof(between(-1, 300), oneOf("128512 1114111 1114112 55357 1.0"))],
  [
    "sorted",
    fc.oneof(listOf(ordered, 12), listOf(text), listOf(listOf(small, 2)), text, listOf(anything, 2)),
  ],
  ["sorted", listOf(small, 12), oneOf("abs neg str None"), null, oneOf("True False")],
  ["zip", listOf(small), text],
  ["zip", null, listOf(small), text, listOf(anything)],

  ["int", null, numeral, oneOf("0 0 2 8 10 16 36 1")],
  ["float", null, numeral],
  ["str", null, fc.oneof(float, listOf(text, 2))],
  ["Fraction", null, numeral],

  ["format", specified(layout, maybe(", _"), precision, maybe("e E f F g G %")), float],
  [
    "format",
    specified(maybe("< >"), maybe("1 9"), precision, maybe("d f f s")),
    fc.oneof(float, integer, text),
  ],
  ["percent", oneOf('"%d" "%9d" "%s" "%9s" "%f" "%9.2f" "%.0f"'), fc.oneof(float, integer, text)],
  ["round", float, between(0, 4)],
  ["format", specified(maybe("z"), maybe("#"), precision, maybe("f f g")), float],
  ["format", specified(layout, maybe(", _"), maybe("b d o x X e f")), integer],
  ["format", specified(maybe("< > ^ *^"), maybe("1 7"), precision, maybe("s d")), text],
  [
    "format",
    field(maybe("0 1"), maybe("[0] [1][0] [a] [9]"), maybe("!r !s !a")),
    listOf(listOf(part, 2), 2),
    text,
  ],
  ["format", fc.constant('"{:{}.{}f}|{{{}}}"'), float, between(1, 9), between(0, 9), anything],
  ["percent", quoted(percentField("d i u o x X e E f F g G s")), fc.oneof(integer, float)],
  ["percent", quoted(percentField("s r a d y")), text],
  ["percent", quoted(percentField("c")), fc.oneof(part, between(0, 300))],
  ["percent", oneOf('"%d%%%s" "%*d" "%.*f" "%d" "" "%"'), listOf(small, 3)],
  ["percent", oneOf('"%(a)s%(b)5d" "%(c)s"'), oneOf('{"a":1,"b":2} 1')],
];

/** Their last digits depend on the system's own library. */
export const APPROXIMATE = [
  ["exp exp2 expm1 log log2 log10 log1p cbrt erf erfc gamma lgamma", real],
  ["sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh", real],
  ["atan2 hypot", real, real],
  ["dist", listOf(float, 2), listOf(float, 2)],
];
