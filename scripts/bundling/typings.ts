import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import typescript from "typescript";

const DEFAULT_FUNCTION = /^export default function (\w+)(.*)$/m;

/** Writes the declarations of the public modules, and of just those others that they mention. */
export function generateTypings(entryPoints: readonly string[]): void {
  const paths = new Set(entryPoints);
  for (const path of paths) {
    const { outputText } = typescript.transpileDeclaration(readFileSync(path, "utf8"), { fileName: path });
    const importing = (extension: string): string =>
      outputText.replace(/"(\.[^"]*)\.ts"/g, (_, imported: string) => {
        paths.add(join(dirname(path), `${imported}.ts`));
        return `"${imported}${extension}"`;
      });
    const target = join("dist/types", relative("src", path)).replace(/\.ts$/, "");
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(`${target}.d.ts`, importing(".js"));
    writeFileSync(
      `${target}.d.cts`,
      importing(".cjs")
        .replace(/^(import type .* from "[^.].*");$/gm, '$1 with { "resolution-mode": "import" };')
        .replace(DEFAULT_FUNCTION, "declare function $1$2\nexport = $1;")
        // Any other default only repeats the named exports, which are what `require` gives.
        .replace(/^export default .*\n/m, ""),
    );
  }
}

/** What `require` loads: the ES module itself, or the function that is its default. */
export function generateRequirable(name: string, source: string): void {
  const member = DEFAULT_FUNCTION.test(readFileSync(source, "utf8")) ? ".default" : "";
  writeFileSync(`dist/${name}.cjs`, `module.exports = require("./${name.split("/").pop()}.js")${member};\n`);
}
