// Joins the parts of the page around the open file.
import type { Position } from "../../compiler/source/source.ts";
import { SourceEditor } from "./editor/source-editor.ts";
import { Spotlight } from "./editor/spotlight.ts";
import { holdsProgram, programIn } from "./link.ts";
import { LiveCompiler } from "./live-compiler.ts";
import { connectControls, showControls, showEdited } from "./page/controls.ts";
import { element } from "./page/elements.ts";
import { JavaScriptPane } from "./page/javascript-pane.ts";
import { hideNotice, showNotice } from "./page/notice.ts";
import { listProblems } from "./page/problems.ts";
import { Runner } from "./page/runner.ts";
import { share } from "./page/share.ts";
import { connectShortcuts } from "./page/shortcuts.ts";
import type { LanguageName, Program, ProgramFile } from "./program.ts";
import { originalOf, Shelf } from "./shelf.ts";
import { Store } from "./storage.ts";
import type { Compilation } from "./workers/messages.ts";

const TYPING_PAUSE_MILLISECONDS = 200;

const shelf = new Shelf(
  new Store(() => showNotice("This browser would not save your work, so a reload will lose it.")),
);
const spotlight = new Spotlight();
const editor = new SourceEditor(element("source"), spotlight.extensionFor("source"), () => {
  change({ source: editor.text });
  compile(TYPING_PAUSE_MILLISECONDS);
});
const javascript = new JavaScriptPane(spotlight.extensionFor("javascript"));
const compiler = new LiveCompiler(showCompilation, showNotice);
const runner = new Runner({
  goTo,
  onFailures(ran, positions): void {
    // After an edit, the lines are no longer those that ran.
    if (ran.program.source === file.program.source) editor.markFailures(positions);
  },
});

let file = shelf.lastOpened();

function goTo(position: Position): void {
  editor.goTo(position);
}

function open(opened: ProgramFile): void {
  runner.clear();
  hideNotice();
  spotlight.use(undefined);
  editor.open(opened.program);
  // The editor has its own line endings, and the map's offsets must be those of its text.
  file = { name: opened.name, program: { ...opened.program, source: editor.text } };
  shelf.noteOpened(file);
  showControls(file, shelf.filesIn(file.program.language));
  listProblems([], goTo);
  javascript.show(file.name, "");
  compile(0);
}

function pick(language: LanguageName, name?: string): void {
  const files = shelf.filesIn(language);
  open(files.find((listed) => listed.name === name) ?? files[0]!);
}

function change(fields: Partial<Program>): void {
  file = { name: file.name, program: { ...file.program, ...fields } };
  shelf.save(file);
  showEdited(file);
}

function compile(delay: number): void {
  spotlight.use(undefined);
  if (file.program.source.trim() !== "") {
    javascript.setState("compiling");
    return compiler.request(file, delay);
  }
  // An empty editor is a beginning, not a mistake.
  compiler.cancel();
  showCompilation({ diagnostics: [] });
  javascript.show(file.name, "");
}

function showCompilation({ diagnostics, emitted }: Compilation): void {
  editor.underline(diagnostics);
  listProblems(diagnostics, goTo);
  if (emitted) javascript.show(file.name, emitted.code);
  else javascript.setState("broken");
  spotlight.use(emitted?.mappings);
}

function run(): void {
  runner.start(file);
  editor.markFailures([]);
  // On a phone the output may lie below the screen.
  element("output-pane").scrollIntoView({ block: "nearest" });
}

function revert(): void {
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
  open(shelf.receive(program));
  showNotice("This program came from a link. It runs only when you press Run.");
}

connectControls({
  onPick: pick,
  onRunSettings: change,
  onDialect(dialect): void {
    change({ dialect });
    compile(0);
  },
});
connectShortcuts(run, () => runner.stop());
element("run").addEventListener("click", run);
element("stop").addEventListener("click", () => runner.stop());
element("revert").addEventListener("click", revert);
element("share").addEventListener("click", () => void share(file.program));
element("dismiss").addEventListener("click", hideNotice);
addEventListener("hashchange", () => void followLink());

open(file);
void followLink();
