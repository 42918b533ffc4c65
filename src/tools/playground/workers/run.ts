// The worker that runs one program. The page ends it to stop the program.
import { build } from "../../../compiler/compile.ts";
import { renderDiagnostic } from "../../../compiler/diagnostics/render.ts";
import type { ProgramFile } from "../program.ts";
import { diagnosticsOf, optionsFor } from "./compiling.ts";
import { Exit, hostFor, type Host } from "./host.ts";
import { Outbox } from "./outbox.ts";

const outbox = new Outbox();
const print = (text: string): void => outbox.write({ kind: "output", text });
const complain = (text: string): void => outbox.write({ kind: "message", text: `${text}\n` });

function scriptFor(file: ProgramFile): string | undefined {
  try {
    return build(file.program.source, { ...optionsFor(file), purpose: "immediate", mapName: false }).code;
  } catch (error) {
    for (const diagnostic of diagnosticsOf(error, file)) complain(renderDiagnostic(diagnostic));
    return undefined;
  }
}

/** The runtime finds the call chain by line numbers in one named script, so the wrapper adds no line above. */
function evaluate(script: string, host: Host): void {
  const wrapped = `(function (globalThis, console) {${script}\n})\n//# sourceURL=program.js`;
  const start = globalThis.eval(wrapped) as (globalObject: object, console: object) => void;
  start({ process: host }, { log: (line: string) => print(`${line}\n`), error: complain });
}

addEventListener("message", ({ data: file }: MessageEvent<ProgramFile>) => {
  const script = scriptFor(file);
  if (script === undefined) return outbox.send({ kind: "not run" });
  const host = hostFor(file, print);
  outbox.send({ kind: "started" });
  const startedAt = performance.now();
  try {
    evaluate(script, host);
  } catch (error) {
    if (!(error instanceof Exit)) {
      complain(`${file.name}: error: the browser could not go on: ${String(error)}`);
      host.exitCode = 1;
    }
  }
  outbox.send({ kind: "exited", status: host.exitCode ?? 0, milliseconds: performance.now() - startedAt });
});
