// Shares submissions among processes. Threads would not do: one that runs out of memory can abort them all.
import { fork, type ChildProcess } from "node:child_process";
import { availableParallelism } from "node:os";
import type { Mark } from "../../service/marking/judge.ts";
import { HEAP_MEGABYTES, lostMark, MARKER_COMMAND, type Exam, type Loss, type Request } from "./protocol.ts";

const MOST_MARKERS = 8;

/** What a marker gets beyond a case's time, to stop the program itself, and to start and compile. */
const GRACE_SECONDS = { mark: 2, compile: 30 };

/** Gives each file's marks, in the order of the cases. */
export async function markAll(files: readonly string[], exam: Exam, onMark: () => void): Promise<Mark[][]> {
  const marks: Mark[][] = files.map(() => []);
  const queue = files.entries();
  async function work(): Promise<void> {
    const marker = new Marker(exam);
    for (const [place, file] of queue) {
      for await (const mark of marker.marksOf(file)) {
        marks[place]!.push(mark);
        onMark();
      }
    }
    marker.stop();
  }
  await Promise.all(
    Array.from({ length: Math.min(availableParallelism(), MOST_MARKERS, files.length) }, work),
  );
  return marks;
}

/** One process at a time: a new one takes over from one that is lost. */
class Marker {
  readonly #exam: Exam;
  #process: ChildProcess | undefined;

  constructor(exam: Exam) {
    this.#exam = exam;
  }

  async *marksOf(file: string): AsyncIterable<Mark> {
    const exam = this.#exam;
    let lostCompiling: Loss | null = null;
    for (const index of exam.cases.keys()) {
      if (index === 0 || !this.#process?.connected)
        lostCompiling ??= await this.#ask<null>({ kind: "compile", file, exam });
      const answer = lostCompiling ?? (await this.#ask<Mark>({ kind: "mark", index }));
      yield typeof answer === "string" ? lostMark(answer, exam, index) : answer;
    }
  }

  stop(): void {
    this.#process?.kill("SIGKILL");
    this.#process = undefined;
  }

  async #ask<Answer>(request: Request): Promise<Answer | Loss> {
    if (!this.#process?.connected) this.stop();
    const child = (this.#process ??= fork(process.argv[1]!, [MARKER_COMMAND], {
      execArgv: [`--max-old-space-size=${HEAP_MEGABYTES}`],
      serialization: "advanced",
      stdio: ["ignore", "ignore", "ignore", "ipc"],
    }));
    let timer: NodeJS.Timeout | undefined;
    const answer = await new Promise<Answer | Loss>((resolve, reject) => {
      timer = setTimeout(resolve, (this.#exam.seconds + GRACE_SECONDS[request.kind]) * 1000, "timeout");
      child.on("message", (answer) => resolve(answer as Answer));
      // Running out of memory aborts a process. Status 1 is a fault of ours, and must not pass for a verdict.
      child.on("exit", (status) =>
        status === 1 ? reject(new Error("a marking process failed")) : resolve("limit"),
      );
      child.on("error", reject);
      child.send(request);
    });
    clearTimeout(timer);
    for (const event of ["message", "exit", "error"]) child.removeAllListeners(event);
    if (typeof answer === "string") this.stop();
    return answer;
  }
}
