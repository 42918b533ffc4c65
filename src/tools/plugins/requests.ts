// What an import asks for: a source file's path, and perhaps a query after it.
import { LANGUAGES } from "../../compiler/languages/index.ts";

/** In any letter case, spelt out since esbuild's filters take no flags. */
const EXTENSION = LANGUAGES.flatMap(({ extensions }) => extensions)
  .join("|")
  .replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`)
  .replaceAll(".", "\\.");

export const SOURCE_FILE = new RegExp(`(${EXTENSION})$`);

/** A name that starts with a NUL is another plugin's own. */
export const SOURCE_REQUEST = new RegExp(`^([^\\x00].*?(?:${EXTENSION}))(\\?.*)?$`);

export const RAW_QUERY = /[?&]raw(&|$)/;

export function parseRequest(request: string): { path: string; query: string } | undefined {
  const [, path, query = ""] = SOURCE_REQUEST.exec(request) ?? [];
  return path === undefined ? undefined : { path, query };
}

export const isDependency = (path: string): boolean => /(^|[\\/])node_modules[\\/]/.test(path);
