// Shared by the compiler, for source files, and by programs, for the files that they read.

/** The text of a file with "\n" for every line ending, or undefined if its encoding cannot be told. */
export function decodeText(bytes: Uint8Array, fallback: string | undefined): string | undefined {
  const wide = wideEncoding(bytes);
  const text = wide
    ? decodeStrictly(bytes, wide)
    : (decodeStrictly(bytes, "utf-8") ?? (fallback ? decodeStrictly(bytes, fallback) : decodeLegacy(bytes)));
  return text?.replace(/\r\n?/g, "\n");
}

export function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** UTF-16 shows itself by its byte-order mark, or by the zero half of each ASCII character. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const start = bytes.subarray(0, 4096);
  const zeros = (parity: number): number =>
    start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) * 16 < start.length) return undefined;
  return odd > even * 4 ? "utf-16le" : even > odd * 4 ? "utf-16be" : undefined;
}

/** Either legacy encoding reads the other's bytes as rare characters, so at most one result looks like text. */
function decodeLegacy(bytes: Uint8Array): string | undefined {
  const share = (text: string, likely: RegExp): number =>
    (text.match(likely)?.join("").length ?? 0) / text.replace(/[\0-\x7f]+/g, "").length;
  const cyrillic = decodeStrictly(bytes, "windows-1251") ?? "";
  // A lone letter against a Latin one is an accent in some Western encoding.
  const isCyrillic =
    share(cyrillic, /[А-яЁёІіЇїЄєЎў]{2,}|(?<![a-z])[А-я](?![a-z])|[\xa0«»№–—…“”„’°§]/g) > 0.8;
  const japanese = decodeStrictly(bytes, "shift_jis") ?? "";
  let common = 0;
  let rare = 0;
  for (let index = 0; index < bytes.length; index++) {
    const lead = bytes[index]!;
    if (lead < 0x80) continue;
    // Punctuation, kana and the everyday kanji lead with 0x81 to 0x98. Half-width kana are one byte.
    if (lead <= 0x98) common++;
    else rare++;
    if (lead < 0xa0 || lead >= 0xe0) index++;
  }
  const isJapanese = japanese !== "" && common > rare;
  return isCyrillic === isJapanese ? undefined : isCyrillic ? cyrillic : japanese;
}
