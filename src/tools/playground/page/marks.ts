// Checks a program against an exercise's cases, and lists how each went.
import type { Mark, Verdict } from "../../../service/marking/judge.ts";
import { endWorker, startWorker } from "../start-worker.ts";
import type { CheckEvent, CheckRequest } from "../workers/messages.ts";
import { create, element } from "./elements.ts";

const SECONDS_PER_CASE = 5;

const WORDS: Record<Verdict, string> = {
  pass: "✓",
  wrong: "✗ wrong answer:",
  error: "✗ error:",
  invalid: "✗ does not compile:",
  timeout: `✗ still running after ${SECONDS_PER_CASE} seconds:`,
  limit: "✗ ran out of room:",
};

let worker: Worker | undefined;
let timer: number | undefined;

export function clearMarks(): void {
  endWorker(worker);
  clearTimeout(timer);
  element("marks").replaceChildren();
}

export function check(request: CheckRequest, onPassed: () => void): void {
  const marks: [name: string, mark: Mark][] = [];

  function finish(): void {
    clearMarks();
    const first = marks.findIndex(([, { verdict }]) => verdict !== "pass");
    // One failure in full is enough to work on.
    const items = marks.map(([name, mark], index) => itemFor(name, mark, index === first));
    const summary = first < 0 ? create("p", "verdict pass", "Well done: every case passes.") : "";
    element("marks").append(create("ul", "", ...items), summary);
    element("marks").scrollIntoView({ block: "nearest" });
    if (first < 0) onPassed();
  }

  function receive(event: CheckEvent): void {
    clearTimeout(timer);
    if (event.kind === "done") return finish();
    if (event.kind === "marked") return void marks.push([event.name, event.mark]);
    timer = window.setTimeout(() => {
      marks.push([event.name, { verdict: "timeout", expected: "", actual: "" }]);
      finish();
    }, SECONDS_PER_CASE * 1000);
  }

  clearMarks();
  element("marks").append(create("p", "checking", "Checking…"));
  worker = startWorker(
    "check",
    (reason) => element("marks").replaceChildren(create("p", "verdict", reason)),
    receive,
  );
  worker.postMessage(request);
}

function itemFor(name: string, { verdict, expected, actual }: Mark, isInFull: boolean): HTMLElement {
  const item = create("li", verdict, create("span", "verdict", WORDS[verdict]), ` ${name}`);
  if (!isInFull || verdict === "timeout") return item;
  item.append(
    create(
      "pre",
      "",
      verdict === "wrong" ? `expected: ${expected}\nbut got:  ${actual || "nothing"}` : actual,
    ),
  );
  return item;
}
