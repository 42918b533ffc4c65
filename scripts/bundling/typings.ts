import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import typescript from "typescript";

/** Writes the declarations of the public modules, and of just those others that they mention. */
export function generateTypings(entryPoints: readonly string[]): void {
  const paths = new Set(entryPoints);
  for (const path of paths) {
    const { outputText } = typescript.transpileDeclaration(readFileSync(path, "utf8"), { fileName: path });
    const text = outputText
      // Only TypeScript 5.6 and later can read this name, and none needs it.
      .replace(/, \w+ as "module\.exports"/, "")
      .replace(/"(\.[^"]*)\.ts"/g, (_, imported: string) => {
        paths.add(join(dirname(path), `${imported}.ts`));
        return `"${imported}.js"`;
      });
    const target = join("dist/types", relative("src", path)).replace(/\.ts$/, ".d.ts");
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, text);
  }
}
