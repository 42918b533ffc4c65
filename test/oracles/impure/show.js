// Printing, as Python's `str` and `repr` do it.
import { Unsuitable } from "../run.js";
import { typeOf } from "./values.js";

const ESCAPES = { "\n": "\\n", "\0": "\\x00", "\\": "\\\\" };

function showFloat(value) {
  if (!Number.isFinite(value)) return String(value).replace("Infinity", "inf").toLowerCase();
  const [digits, exponent] = value.toExponential().split("e");
  if (exponent < -4 || exponent >= 16) return `${digits}e${exponent[0]}${exponent.slice(1).padStart(2, "0")}`;
  return Object.is(value, -0) ? "-0.0" : String(value).replace(/^-?\d+$/, "$&.0");
}

function quoted(text) {
  const escaped = text.replace(/[\n\0\\]/g, (character) => ESCAPES[character]);
  return text.includes("'") && !text.includes('"') ? `"${escaped}"` : `'${escaped.replaceAll("'", "\\'")}'`;
}

function repr(value, run) {
  run?.step();
  const texts = {
    NoneType: () => "None",
    bool: () => (value ? "True" : "False"),
    int: () => String(value),
    float: () => showFloat(value),
    Fraction: () => `${value.top}/${value.bottom}`,
    str: () => quoted(value),
    list: () => `[${value.map((item) => repr(item, run)).join(", ")}]`,
    dict: () => `{${value.pairs.map((pair) => pair.map((part) => repr(part, run)).join(": ")).join(", ")}}`,
  };
  if (!(typeOf(value) in texts))
    throw new Unsuitable("how a function or an instance prints is not specified");
  return texts[typeOf(value)]();
}

export const show = (value, run) => (typeof value === "string" ? value : repr(value, run));
