// The worker that runs one program. The page ends it to stop the program.
import { build } from "../../../compiler/compile.ts";
import { renderDiagnostic } from "../../../compiler/diagnostics/render.ts";
import { loadScript, runScript, type Script } from "../../../service/running/script.ts";
import { diagnosticsOf, optionsFor } from "./compiling.ts";
import type { Ending, RunRequest } from "./messages.ts";
import { Outbox } from "./outbox.ts";
import { argumentsForPage, INPUT_ADVICE, isErrorReport, reportForPage } from "./wording.ts";

const MOST_CALLS = 100_000;
const NOT_RUN: Ending = { kind: "ended", state: "failed", words: "Not run" };

const outbox = new Outbox();
const say = (message: string): void => outbox.write({ kind: "message", text: `${reportForPage(message)}\n` });

function scriptFor({ file, isTraced }: RunRequest): Script | undefined {
  const tracing = isTraced && { trace: true, traceLimit: MOST_CALLS };
  try {
    const options = { ...optionsFor(file), ...tracing, purpose: "immediate", mapName: false } as const;
    return loadScript(build(file.program.source, options).code);
  } catch (error) {
    for (const diagnostic of diagnosticsOf(error, file)) say(renderDiagnostic(diagnostic));
    return undefined;
  }
}

function run(script: Script, { file: { name, program } }: RunRequest): Ending {
  const complaints: string[] = [];
  let hasFailed = false;
  function onMessage(message: string): void {
    if (/^usage: |^"\S+" is not an integer$/.test(message)) return void complaints.push(message);
    say(message);
    if (!isErrorReport(message)) return;
    hasFailed = true;
    outbox.record({ kind: "failed" });
  }

  const startedAt = performance.now();
  const { status, ranOutOfInput } = runScript(script, {
    filename: name,
    args: program.arguments.match(/\S+/g) ?? [],
    input: program.input,
    onOutput: (text) => outbox.write({ kind: "output", text }),
    onMessage,
    onTrace: (event) => outbox.record(event),
  });
  const ended = { kind: "ended", milliseconds: performance.now() - startedAt } as const;
  if (complaints.length > 0) {
    say(argumentsForPage(name, complaints));
    return { ...NOT_RUN, lacking: "arguments" };
  }
  if (!hasFailed) return { ...ended, state: "finished", words: status === 0 ? "Finished" : "Ended by exit" };
  if (ranOutOfInput) say(INPUT_ADVICE);
  return { ...ended, state: "failed", words: "Failed", lacking: ranOutOfInput ? "input" : undefined };
}

addEventListener("message", ({ data: request }: MessageEvent<RunRequest>) => {
  const script = scriptFor(request);
  if (!script) return outbox.send(NOT_RUN);
  outbox.send({ kind: "started" });
  try {
    outbox.send(run(script, request));
  } catch (error) {
    say(`${request.file.name}: error: the browser could not go on: ${String(error)}`);
    outbox.send({ ...NOT_RUN, words: "Failed" });
  }
});
