// Joins the parts of the page around the open file.
import { wrap } from "comlink";
import type { LanguageName } from "../../compiler/languages/index.ts";
import { lessonFor } from "./catalogue.ts";
import { inDialect, standaloneSource } from "./dialect.ts";
import { assistance } from "./editor/assistance.ts";
import { SourceEditor } from "./editor/source-editor.ts";
import { Spotlight } from "./editor/spotlight.ts";
import { Desk } from "./keeping/desk.ts";
import { connectDisk } from "./keeping/disk.ts";
import { holdsProgram, programIn } from "./keeping/link.ts";
import { fileCalled, originalOf, Shelf } from "./keeping/shelf.ts";
import { Store } from "./keeping/storage.ts";
import { LiveCompiler } from "./live-compiler.ts";
import { LiveProblems } from "./live-problems.ts";
import { connectControls, showEdited, showFields, showFiles } from "./page/controls.ts";
import { download, element } from "./page/elements.ts";
import { JavaScriptPane } from "./page/javascript-pane.ts";
import { LessonPane } from "./page/lesson-pane.ts";
import { hideNotice, showNotice } from "./page/notice.ts";
import { showProblems } from "./page/problems.ts";
import { showReference } from "./page/reference-pane.ts";
import { Runner } from "./page/runner.ts";
import { share } from "./page/share.ts";
import { connectShortcuts } from "./page/shortcuts.ts";
import { connectTabs, showTab } from "./page/tabs.ts";
import type { Program, ProgramFile } from "./program.ts";
import { startWorker } from "./start-worker.ts";
import { TracePane } from "./trace/trace-pane.ts";
import type { Assistant } from "./workers/assist.ts";
import type { Compilation } from "./workers/messages.ts";

const TYPING_PAUSE_MILLISECONDS = 200;

const shelf = new Shelf(
  new Store(() => showNotice("This browser would not save your work, so a reload will lose it.")),
);
const desk = new Desk(shelf, {
  onOutdated: (file) => (file ? load(file) : pick(desk.file.program.language)),
  onForked(oldName): void {
    showShelf();
    showNotice(
      `Another tab changed ${oldName}, so this tab's version is now ${desk.file.name}. Both are kept.`,
    );
  },
});
const assistant = wrap<Assistant>(startWorker("assist", showNotice));
const spotlight = new Spotlight();
const editor = new SourceEditor(
  element("source"),
  [spotlight.extensionFor("source"), assistance(assistant, () => desk.file)],
  () => {
    change({ source: editor.text });
    examine(TYPING_PAUSE_MILLISECONDS);
  },
);
const problems = new LiveProblems(assistant, (remarks) => showProblems(remarks, editor));
const javascript = new JavaScriptPane(spotlight.extensionFor("javascript"));
const compiler = new LiveCompiler(showCompilation, showNotice);
const lessons = new LessonPane(shelf, desk, ({ program, name }) => pick(program.language, name));
const trace = new TracePane((current, waiting) => isAsItRan() && editor.markCalls(current, waiting));
const runner = new Runner(trace, {
  goTo: (position) => editor.goTo(position),
  onFailures: (positions) => isAsItRan() && editor.markFailures(positions),
});

/** After an edit, the lines are no longer those that ran. */
function isAsItRan(): boolean {
  return runner.source === desk.file.program.source;
}

function load(file: ProgramFile): void {
  runner.clear();
  editor.open(file.program);
  // The editor has its own line endings, and all offsets must be those of its text.
  desk.open({ name: file.name, program: { ...file.program, source: editor.text } });
  showShelf();
  showReference(file.program.language, (program) => open(shelf.receive(fileCalled("example-1", program))));
  showProblems([], editor);
  javascript.show(file.name, "");
  examine(0);
}

function open(file: ProgramFile): void {
  hideNotice();
  load(file);
  if (lessonFor(file)) showTab("lesson");
}

function pick(language: LanguageName, name?: string): void {
  const files = shelf.filesIn(language);
  hideNotice();
  // A change of language alone leaves the reader in the same pane.
  (name ? open : load)(files.find((listed) => listed.name === name) ?? files[0]!);
}

function showShelf(): void {
  showFiles(desk.file, shelf.filesIn(desk.file.program.language));
  showFields(desk.file);
  lessons.show();
}

function change(fields: Partial<Program>): void {
  desk.change(fields);
  showEdited(desk.file);
}

/** Brings the problems and the JavaScript up to date. */
function examine(delay: number): void {
  const { file } = desk;
  spotlight.use(undefined);
  element("problems").ariaBusy = "true";
  problems.request(file, delay);
  if (file.program.source.trim() !== "") {
    javascript.setState("compiling");
    return compiler.request(file, delay);
  }
  compiler.cancel();
  javascript.show(file.name, "");
}

function showCompilation({ emitted }: Compilation): void {
  if (emitted) javascript.show(desk.file.name, emitted.code);
  else javascript.setState("broken");
  spotlight.use(emitted?.mappings);
}

function run(isTraced: boolean): void {
  runner.start(desk.file, isTraced);
  editor.markFailures([]);
  if (isTraced) {
    showTab("trace");
    element("trace").focus({ preventScroll: true });
  }
  // On a phone it may lie below the screen.
  element(isTraced ? "side" : "output-pane").scrollIntoView({ block: "nearest" });
}

async function format(): Promise<void> {
  const { file } = desk;
  const result = await assistant.format(file);
  if (file !== desk.file) return;
  if ("refusal" in result) return showNotice(result.refusal);
  hideNotice();
  if (result.text !== editor.text) editor.rewrite(result.text);
}

function revert(): void {
  const { file } = desk;
  if (!confirm(originalOf(file) ? `Discard your edits to ${file.name}?` : `Delete ${file.name}?`)) return;
  shelf.forget(file);
  pick(file.program.language, file.name);
}

async function followLink(): Promise<void> {
  const fragment = location.hash;
  if (!holdsProgram(fragment)) return;
  const program = await programIn(fragment);
  // Left in the address, the link would hide later edits at each reload.
  history.replaceState(null, "", location.pathname + location.search);
  if (!program) return showNotice("This link is damaged or cut short, so its program could not be opened.");
  open(shelf.receive(fileCalled("shared-1", program)));
  if (!lessonFor(desk.file)) showTab("reference");
  showNotice("This program came from a link. It runs only when you press Run.");
}

connectControls({
  onPick: pick,
  onRunSettings: change,
  onDialect(dialect): void {
    editor.rewrite(inDialect(desk.file.program, dialect));
    change({ dialect: "" });
    examine(0);
  },
});
connectDisk((file) => open(shelf.receive(file)));
connectShortcuts();
connectTabs();
for (const [button, action] of Object.entries({
  run: () => run(false),
  trace: () => run(true),
  stop: () => runner.stop(),
  format,
  revert,
  save: () => download(desk.file.name, standaloneSource(desk.file.program)),
  share: () => share(desk.file.program),
  dismiss: hideNotice,
})) {
  element(button).addEventListener("click", () => void action());
}
addEventListener("hashchange", () => void followLink());
addEventListener("storage", () => desk.catchUp());
// Other tabs may have added files.
addEventListener("focus", () => {
  desk.catchUp();
  showFiles(desk.file, shelf.filesIn(desk.file.program.language));
});

showTab("reference");
open(desk.file);
void followLink();
