// Whether this file is the one that the host was told to run.
// `require.main` and `import.meta` each exist in one module format only, and neither notices a bundle.
import { canary, codeStart } from "./settings.ts";
import { framesOf } from "./traces.ts";

export function isEntry(host: NodeJS.Process | undefined): boolean {
  if (!host?.versions?.node) return false;
  const script = framesOf(codeStart)[0]?.file;
  if (script !== undefined && !wasStarted(pathOf(script), host)) return false;
  // Bun runs a copy of the file with no comments.
  const text = script && host.versions.bun ? textOfFile(script, host) : "";
  if (!/\/\/ A bundler delete[s]/.test(text + String(canary))) return false;
  if (!script)
    console.error("cannot tell whether this file is the program; compile with --program or --library");
  return script !== undefined;
}

function wasStarted(script: string, host: NodeJS.Process): boolean {
  if (/\[(stdin|eval\d?)]$/.test(script)) return true;
  const [, started = ""] = host.argv;
  // pm2 starts a file of its own, which loads the program.
  const wrapped = /ProcessContainer\w*\.js$/.test(started) ? host.env.pm_exec_path : undefined;
  return [started, host.mainModule?.filename, wrapped].some((path) => path && leadsTo(path, script, host));
}

function leadsTo(path: string, script: string, host: NodeJS.Process): boolean {
  // Deno would ask for leave to read the disk.
  if (pathOf(path) === script || host.versions.deno) return pathOf(path) === script;
  // Too old a Node cannot follow a link from here, and still has to say that it is too old.
  const stem = (file: string): string => file.replace(/^.*\/|\.[cm]?js$/g, "");
  if (!host.getBuiltinModule) return stem(pathOf(path)) === stem(script);
  try {
    return pathOf(host.getBuiltinModule("module").createRequire(path).resolve(path)) === script;
  } catch {
    return false;
  }
}

/** A path or a file's URL, as a path with forward slashes. */
function pathOf(place: string): string {
  if (!place.startsWith("file:")) return place.replaceAll("\\", "/");
  const { host, pathname, search } = new URL(place);
  return (host && `//${host}`) + decodeURIComponent(pathname).replace(/^\/(?=\w:)/, "") + search;
}

function textOfFile(script: string, host: NodeJS.Process): string {
  const files = host.getBuiltinModule("fs");
  return files.existsSync(script) ? files.readFileSync(script, "utf8") : "";
}
