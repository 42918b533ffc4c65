// `text % values`, as in Python. A vector stands in for its tuple.
import type { Site } from "../settings.ts";
import { joinStrings } from "../text.ts";
import { checkWidth, formatNumber, pad, plainlyFormatted, recalled } from "./format.ts";
import { isDictionary } from "./indexing.ts";
import { rounded } from "./mathematics.ts";
import { doubleOf, integerOf, isNumeric } from "./numbers.ts";
import { float } from "./scaled-floats.ts";
import { isString, plainText, stringOf, type Text } from "./strings.ts";
import { convertedText } from "./templates.ts";
import { characterOf, codePointOf } from "./text.ts";
import { throwError, wrongArgument } from "./values.ts";

/** `%(key)-08.3f` */
const PERCENT_FIELDS = /%%|%(?:\(([^()]*)\))?([-+ #0]*)(\*|\d*)(?:\.(\*|\d*))?[hlL]?(.?)/gsu;

/** The digits of a number, and what comes before any zeros that pad them. */
function signAndDigits(
  value: unknown,
  type: string,
  flags: string,
  precision: number | undefined,
  site: Site,
): [string, string] {
  const [user, isAlternate, isWhole] = [`%${type}`, flags.includes("#"), /[diuoxX]/.test(type)];
  const text = !isWhole
    ? formatNumber(float(doubleOf(value, user, site)), type, precision, isAlternate, site)!
    : /[oxX]/.test(type)
      ? formatNumber(integerOf(value, user, site), type, undefined, false, site)!
      : String(
          rounded(isNumeric(value) ? value : wrongArgument(value, user, "a number", site), "trunc", site),
        );
  const sign = text.startsWith("-") ? "-" : flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
  const digits = text.replace(/^-/, "").padStart(isWhole ? (precision ?? 0) : 0, "0");
  return [
    isAlternate && /[oxX]/.test(type) ? `${sign}0${type}` : sign,
    /[EFGX]/.test(type) ? digits.toUpperCase() : digits,
  ];
}

function percentField(
  value: unknown,
  type: string,
  flags: string,
  width: number,
  precision: number | undefined,
  site: Site,
): string {
  checkWidth(Math.abs(width), precision, site);
  const plain = width >= 0 ? plainlyFormatted(value, type || "?", precision) : undefined;
  if (plain !== undefined && flags === "") return plain.padStart(width);
  if (plain !== undefined && flags === "-") return plain.padEnd(width);
  if (plain !== undefined && flags === "0" && type !== "s" && plain[0] !== "-")
    return plain.padStart(width, "0");
  const padded = (sign: string, text: string, hasZeros: boolean): string =>
    flags.includes("-") || width < 0
      ? pad(sign, text, Math.abs(width), " ", "<")
      : pad(sign, text, width, hasZeros ? "0" : " ", hasZeros ? "=" : ">");
  if (/[sra]/.test(type))
    return padded("", [...plainText(convertedText(value, type, site))].slice(0, precision).join(""), false);
  if (type === "c")
    return padded(
      "",
      plainText(characterOf(isString(value) ? codePointOf(value, site) : value, site)),
      false,
    );
  if (!/[diuoxXeEfFgG]/.test(type)) {
    const hint = "A field is `%s`, `%d` or `%8.2f`. For a percent sign itself, write it twice.";
    throwError("ValueError", site, `the format has a stray \`%${type}\``, hint);
  }
  return padded(...signAndDigits(value, type, flags, precision, site), flags.includes("0"));
}

interface PercentTemplate {
  readonly fields: readonly RegExpExecArray[];
  /** As in Python, a lone `%s` shows a whole vector. */
  readonly showsAll: boolean;
}

const recentPercentTemplates = new Map<string, PercentTemplate>();

function parsePercentTemplate(text: string): PercentTemplate {
  const fields = [...text.matchAll(PERCENT_FIELDS)];
  const asked = fields.filter(([field]) => field !== "%%");
  return { fields, showsAll: asked.length === 1 && /^[^*]*[sra]$/.test(asked[0]![0]) };
}

export function percentFormat(template: Text, given: unknown, site: Site): Text {
  const text = plainText(template);
  const { fields, showsAll } = recalled(recentPercentTemplates, text, parsePercentTemplate, site);
  const values = Array.isArray(given) && !showsAll ? given : [given];
  let used = 0;
  const miscounted = (wanted: string): never =>
    throwError(
      "TypeError",
      site,
      `the format takes ${wanted} values than the ${values.length} that \`%\` is given`,
    );
  const next = (): unknown => (used < values.length ? values[used++] : miscounted("more"));
  const amount = (digits: string): number => Number(digits === "*" ? integerOf(next(), "%*", site) : digits);

  function fill([field, key, flags, widthText, precisionText, type]: RegExpMatchArray): string {
    if (field === "%%") return "%";
    const width = amount(widthText!);
    const precision = precisionText === undefined ? undefined : Math.max(amount(precisionText), 0);
    const value =
      key === undefined
        ? type && next()
        : (isDictionary(given) ? given : wrongArgument(given, field, "a dictionary", site)).get(
            stringOf(key),
            site,
          );
    return percentField(value, type!, flags!, width, precision, site);
  }

  let [result, end] = ["", 0];
  for (const field of fields) {
    result = joinStrings(result + text.slice(end, field.index), fill(field), site);
    end = field.index + field[0].length;
  }
  if (used < values.length && !isDictionary(given)) miscounted("fewer");
  return stringOf(result + text.slice(end));
}
