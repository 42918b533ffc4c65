// A process that compiles and runs submissions for the command.
import { getHeapStatistics } from "node:v8";
import { createContext, Script } from "node:vm";
import { failureReason } from "../../../runtime/files.ts";
import { languageOfFile } from "../../compiler/languages/choose.ts";
import { markOf, type Mark } from "../../service/marking/judge.ts";
import { Submission } from "../../service/marking/submission.ts";
import { readerBeside } from "./folder.ts";
import { HEAP_MEGABYTES, lostMark, type Exam, type Request } from "./protocol.ts";

type MarkCase = (index: number) => Mark;

export function serveMarks(): void {
  let markCase: MarkCase;
  process.on("message", (request: Request) => {
    if (request.kind === "compile") markCase = prepare(request.file, request.exam);
    // A failure to send means that the command has gone, and this process then ends by itself.
    process.send!(request.kind === "mark" ? markCase(request.index) : null, () => {});
  });
}

function prepare(file: string, exam: Exam): MarkCase {
  const readFile = readerBeside(file);
  // One dialect may be given for a class that writes in several languages.
  const dialect =
    !exam.options.lang && languageOfFile(file)?.dialects.length === 0 ? undefined : exam.options.dialect;
  const { getBuiltinModule } = process;
  try {
    const options = {
      ...exam.options,
      dialect,
      filename: file,
      root: process.cwd(),
      readFile,
      getBuiltinModule,
    };
    const submission = new Submission(readFile(file), exam.cases, options);
    return (index) => markInTime(submission, index, exam);
  } catch (error) {
    return (index) =>
      markOf(exam.cases[index]!, "invalid", "", `cannot compile ${file}: ${failureReason(error)}`);
  }
}

const heapInMegabytes = (): number => getHeapStatistics().used_heap_size / 2 ** 20;

const timer = createContext();
const timedWork = new Script("work()");

/** Stopping the program from within keeps this process, and the submission that it has compiled. */
function markInTime(submission: Submission, index: number, exam: Exam): Mark {
  const before = heapInMegabytes();
  try {
    timer.work = () => submission.mark(index);
    return timedWork.runInContext(timer, { timeout: Math.ceil(exam.seconds * 1000) }) as Mark;
  } catch (error) {
    const { code, name } = error as NodeJS.ErrnoException;
    // A heap that is nearly full slows a program so much that it may never get to the end of it.
    const isFilling = heapInMegabytes() - before > HEAP_MEGABYTES / 2;
    if (code === "ERR_SCRIPT_EXECUTION_TIMEOUT")
      return lostMark(isFilling ? "limit" : "timeout", exam, index);
    // That is how the engine refuses an allocation that it could never make.
    return markOf(exam.cases[index]!, name === "RangeError" ? "limit" : "error", "", String(error));
  }
}
