import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** The packages that are bundled into dist ask that their notices go with them. */
export function collectLicences(bundledFiles: readonly string[]): void {
  const folders = new Set(
    bundledFiles.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []),
  );
  const notices = [...folders].sort().map((folder) => {
    const files = readdirSync(folder).filter((name) => /^licen[cs]e/i.test(name));
    return [
      folder.replace(/^.*node_modules\//, ""),
      ...files.map((name) => readFileSync(join(folder, name), "utf8")),
    ].join("\n\n");
  });
  writeFileSync("dist/THIRD-PARTY-LICENCES.txt", notices.join(`\n${"-".repeat(80)}\n`));
}
