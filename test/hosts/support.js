// Programs and hosts that several of these files use.
import * as assert from "uvu/assert";
import { folderWith, run, transpile } from "../support/command.js";
import { tool } from "../support/tools.js";

/** Runs a tool that is a script for Node. Some need a newer Node than the oldest that the package supports. */
export const runTool = (name, args, cwd, options) =>
  run(tool("node-24"), [tool(name), ...args], cwd, options);

export function runHost(name, args, cwd, options) {
  return name === "deno"
    ? runTool(name, ["run", ...args], cwd, options)
    : run(tool(name), args, cwd, options);
}

/** A folder that holds `files`, after `transpile` has run in it with each list of arguments. */
export function compiled(files, ...commands) {
  const folder = folderWith(files);
  for (const args of commands) assert.is(transpile(args, folder).status, 0, args.join(" "));
  return folder;
}

export const DIVIDE = "Alg f; arg n;\n  f = 10 / n;\nend;\n";

/** Goes `n` deep through two functions, and then divides by `d`. */
export const DEEP = `Alg f; arg n, d;
  f = 1 + g(n, d);
end;
Sub g; arg n, d;
  if 0 < n then
    g = 1 + h(n - 1, d);
  else
    g = 10 / d;
  end;
end;
Sub h; arg n, d;
  h = g(n, d) + 1;
end;
`;

export function reportOfDeep(depth) {
  const repeats = `, repeated ${depth.toLocaleString("en")} times`;
  return `deep.dude:8:14: error: division by zero
  8 |     g = 10 / d;
    |              ^
  at g (deep.dude:8:14)
  at h (deep.dude:12:7)${repeats}
  at g (deep.dude:6:13)${repeats}
  at f (deep.dude:2:11)
`;
}
