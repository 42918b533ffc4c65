// The first line of the input names a file that the program may write.
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Topic } from "./topic.js";

export const SCRATCH_FILE = join(tmpdir(), `tailspring-generated-${process.pid}.txt`);

const LINES = ["12", "", "Жук 😀", "a b", "-7"];

export class Ports extends Topic {
  opening() {
    const lines = this.choices.many(0, 6, () => this.choices.pick(LINES));
    this.writer.surroundings.input = [SCRATCH_FILE, ...lines].join("\n");
    return [
      "path = input()",
      "save_text(text, mode) = {var port = open(path, mode); write(port, text); close(port)}",
      'save_text("first\\n", "w")',
    ];
  }

  statements(scope) {
    if (scope.isPlain) return [];
    const text = () => `str(${this.writer.leaf("any", scope)}) + "${this.choices.pick(["\\n", "é"])}"`;
    return [
      [2, () => `save_text(${text()}, "${this.choices.pick(["a", "a", "w"])}")`],
      [1, () => `write(stdout, ${text()})`],
      [1, () => `{var port = open(path), line; while (line = readline(port)): print([line]); close(port)}`],
    ];
  }

  forms(type, scope) {
    if (scope.isPlain) return [];
    const reading = () =>
      this.choices.pick(["readline(stdin)", "readline(stdin)", "read(stdin)", 'read(open(path, "r"))']);
    return [
      [type === "any" && 4, reading],
      [type === "number" && 2, () => `len(${reading()})`],
    ];
  }

  slips() {
    const wrong = ["len(input())", "readline(stdout)", "{var port = open(path); close(port); read(port)}"];
    return [[2, () => this.choices.pick(wrong)]];
  }
}
