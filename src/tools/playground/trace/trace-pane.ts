// The Trace pane: a tree of calls, and a step that moves through them.
import type { Place } from "../../../../runtime/errors.ts";
import { wordEvent } from "../../../../runtime/tracing/print.ts";
import { create, element, placeButton } from "../page/elements.ts";
import { Outline } from "./outline.ts";
import { Recording, waitingFor, type Call } from "./recording.ts";
import { TreeView } from "./tree-view.ts";

const MOST_WAITING = 50;

/** What stands in place of a tree. */
const NOTES = {
  idle: "Press Trace to run the program and draw its calls. Then step through them with ← and →.",
  running: "Running…",
  "not run": "The program was not run. Its output says why.",
  ended: "The program called none of its own functions.",
};

/** Gets the place of the current call or its error, and the places of the calls that wait. */
export type Light = (current: Place | undefined, waiting: readonly Place[]) => void;

export class TracePane {
  readonly #light: Light;
  readonly #slider = element<HTMLInputElement>("step");
  readonly #tree = new TreeView(
    element("calls"),
    (call) => this.#goTo(call.began),
    (call) => this.#toggle(call),
  );
  #recording = new Recording();
  #outline = new Outline([]);
  #step = 0;

  constructor(light: Light) {
    this.#light = light;
    element("step-back").addEventListener("click", () => this.#stepBy(-1));
    element("step-on").addEventListener("click", () => this.#stepBy(1));
    this.#slider.addEventListener("input", () => this.#goTo(this.#slider.valueAsNumber));
    element("trace-pane").addEventListener("keydown", (event) => this.#onKey(event));
  }

  clear(): void {
    this.show(new Recording(), "idle");
  }

  /** A recording is shown again each time that it grows. */
  show(recording: Recording, state: keyof typeof NOTES): void {
    const { calls, steps, omitted, failure } = recording;
    if (recording !== this.#recording) {
      [this.#recording, this.#outline, this.#step] = [recording, new Outline(calls), 0];
    } else this.#outline.refresh();
    element("trace-pane").dataset.state = calls.length > 0 ? "drawn" : state;
    element("trace-note").textContent = NOTES[state];
    element("trace-cut").textContent = omitted > 0 ? cutInWords(recording) : "";
    this.#slider.max = String(steps.length - 1);
    if (state === "ended" && failure !== undefined) this.#goTo(failure);
    else this.#draw();
    // The keys are ready to step, unless the user has gone on to something else.
    if (state === "ended" && document.activeElement?.matches("#trace, body"))
      element("calls").focus({ preventScroll: true });
  }

  get #current(): Call | undefined {
    return this.#recording.steps[this.#step];
  }

  #onKey(event: KeyboardEvent): void {
    const current = this.#current;
    if (!current || event.altKey || event.ctrlKey || event.metaKey) return;
    const toRow = (offset: number): void =>
      this.#goTo(this.#outline.rows[this.#outline.rowOf(current) + offset]?.began ?? this.#step);
    const toggle = event.target === element("calls") ? (): void => this.#toggle(current) : undefined;
    const actions: Record<string, (() => void) | undefined> = {
      ArrowRight: () => this.#stepBy(1),
      ArrowLeft: () => this.#stepBy(-1),
      ArrowDown: () => toRow(1),
      ArrowUp: () => toRow(-1),
      Home: () => this.#goTo(0),
      End: () => this.#goTo(this.#recording.steps.length - 1),
      Enter: toggle,
      " ": toggle,
    };
    const action = actions[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  }

  /** Steps over what is folded away. */
  #stepBy(direction: 1 | -1): void {
    const { steps } = this.#recording;
    let step = this.#step + direction;
    while (steps[step] && this.#outline.hiding(steps[step]!)) step += direction;
    if (steps[step]) this.#goTo(step);
  }

  #toggle(call: Call): void {
    this.#outline.toggle(call);
    if (this.#outline.hiding(this.#current!)) this.#step = call.began;
    this.#draw();
  }

  #goTo(step: number): void {
    this.#step = step;
    this.#outline.unfoldTo(this.#current!);
    this.#draw();
    this.#tree.follow();
  }

  #draw(): void {
    const [step, current] = [this.#step, this.#current];
    this.#tree.show(current && { outline: this.#outline, step, current });
    if (!current) return this.#light(undefined, []);
    const count = `Step ${(step + 1).toLocaleString("en")} of ${this.#recording.steps.length.toLocaleString("en")}`;
    this.#slider.valueAsNumber = step;
    this.#slider.ariaValueText = element("step-count").textContent = count;
    const outcome = step === current.began ? undefined : current.ended!.outcome;
    element("step-words").textContent = outcome
      ? `${current.text} ${wordEvent(outcome)}`
      : `Call ${current.text}`;

    const waiting = waitingFor(current, MOST_WAITING);
    const items = waiting.map((call) => placeButton(call.text, () => this.#goTo(call.began)));
    const more = current.depth - waiting.length;
    element("waiting").replaceChildren(
      ...items.map((button) => create("li", "", button)),
      ...(more > 0 ? [create("li", "more", `and ${more.toLocaleString("en")} more`)] : []),
    );
    const errorPlace =
      step === this.#recording.failure && outcome?.kind === "leave" ? outcome.place : undefined;
    this.#light(
      errorPlace ?? current.place,
      waiting.flatMap(({ place }) => place ?? []),
    );
  }
}

function cutInWords({ calls, omitted, failure }: Recording): string {
  const cut = `Only the first ${calls.length.toLocaleString("en")} calls are drawn. There were ${omitted.toLocaleString("en")} more`;
  return failure === undefined ? `${cut}.` : `${cut}, and the error may have arisen in one of those.`;
}
