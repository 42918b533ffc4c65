// The worker that marks an exercise, with the code of `transpile test`. The page ends it if a case takes too long.
import { readCases } from "../../../service/marking/cases.ts";
import { Submission } from "../../../service/marking/submission.ts";
import { optionsFor } from "./compiling.ts";
import type { CheckEvent, CheckRequest } from "./messages.ts";
import { reportForPage } from "./wording.ts";

const send = (event: CheckEvent): void => postMessage(event);

addEventListener("message", ({ data: { file, cases: text } }: MessageEvent<CheckRequest>) => {
  const cases = readCases("exercise.yaml", text);
  const submission = new Submission(file.program.source, cases, { ...optionsFor(file), filename: file.name });
  for (const [index, { name }] of cases.entries()) {
    send({ kind: "trying", name });
    const mark = submission.mark(index);
    send({ kind: "marked", name, mark: { ...mark, actual: reportForPage(mark.actual) } });
  }
  send({ kind: "done" });
});
