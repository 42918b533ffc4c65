// The Tour pane: the open file's lesson, or else the list of its language's lessons.
import { lessonFor, offeringFor, type Lesson } from "../catalogue.ts";
import type { Desk } from "../keeping/desk.ts";
import type { Shelf } from "../keeping/shelf.ts";
import { create, element, showHtml } from "./elements.ts";
import { check, clearMarks } from "./marks.ts";
import { showTab } from "./tabs.ts";

export class LessonPane {
  readonly #shelf: Shelf;
  readonly #desk: Desk;
  readonly #onPick: (lesson: Lesson) => void;

  constructor(shelf: Shelf, desk: Desk, onPick: (lesson: Lesson) => void) {
    this.#shelf = shelf;
    this.#desk = desk;
    this.#onPick = onPick;
    element("check").addEventListener("click", () => this.#check(lessonFor(desk.file)!));
    element("next-lesson").addEventListener("click", () =>
      onPick(this.#lessons[lessonFor(desk.file)!.number]!),
    );
    element("to-lesson").addEventListener("click", () => {
      showTab("lesson");
      element("side").scrollIntoView();
    });
  }

  show(): void {
    const lesson = lessonFor(this.#desk.file);
    clearMarks();
    this.#showContents();
    element("lesson").hidden = element("to-lesson").hidden = !lesson;
    if (!lesson) return;
    element("lesson-title").textContent = lesson.title;
    showHtml(element("lesson-text"), lesson.text);
    showHtml(element("exercise"), lesson.exercise);
    showHtml(element("solution"), lesson.solution);
    element<HTMLDetailsElement>("solution-box").open = false;
    element("next-lesson").hidden = lesson === this.#lessons.at(-1);
    element("lesson-pane").scrollTop = 0;
  }

  get #lessons(): readonly Lesson[] {
    return offeringFor(this.#desk.file.program.language).lessons;
  }

  #showContents(): void {
    const hadFocus = element("lessons").contains(document.activeElement);
    const buttons = this.#lessons.map((lesson) => {
      const isPassed = this.#shelf.hasPassed(lesson);
      const title = create("span", "title", `. ${lesson.title}`);
      return Object.assign(create("button", isPassed ? "passed" : "", String(lesson.number), title), {
        title: lesson.title,
        ariaLabel: `Lesson ${lesson.number}: ${lesson.title}${isPassed ? ", passed" : ""}`,
        ariaCurrent: lesson.name === this.#desk.file.name ? "step" : null,
        onclick: () => this.#onPick(lesson),
      });
    });
    element("lessons").replaceChildren(...buttons);
    if (hadFocus) buttons.find(({ ariaCurrent }) => ariaCurrent)?.focus();
  }

  #check(lesson: Lesson): void {
    check({ file: this.#desk.file, cases: lesson.cases }, () => {
      this.#shelf.notePassed(lesson);
      this.#showContents();
    });
  }
}
