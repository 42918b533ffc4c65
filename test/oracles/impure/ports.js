// Ports, over files that are only strings in a map.
import { show } from "./show.js";
import { ofType, refuse } from "./values.js";

function reading(text) {
  const lines = text.match(/[^\n]*\n|[^\n]+/g) ?? [];
  return { type: "port", take: (count) => lines.splice(0, count).join("") };
}

function endOf(port, end, call) {
  if (ofType("port", port, call).isClosed) refuse(call, "ValueError");
  return port[end] ?? refuse(call, "OSError");
}

export function portLibrary(run, input = "") {
  const files = new Map();
  const [stdin, stdout] = [reading(input), { type: "port", put: (text) => run.print(text) }];
  const printed = (values, ending) => run.print(values.map((value) => show(value, run)).join(" ") + ending);
  const functions = {
    print: (values) => printed(values, ""),
    printn: (values) => printed(values, "\n"),
    printf: ([template, ...values]) => run.print(template.replaceAll("{}", () => show(values.shift(), run))),
    input: (_, call) => (stdin.take(1) || refuse(call, "EOFError")).replace("\n", ""),
    open([path, mode = "r"]) {
      if (mode === "r") return reading(files.get(path));
      if (mode === "w") files.set(path, "");
      return { type: "port", put: (text) => void files.set(path, files.get(path) + text) };
    },
    readline: ([port], call) => endOf(port, "take", call)(1),
    read: ([port], call) => endOf(port, "take", call)(Infinity),
    write: ([port, text], call) => endOf(port, "put", call)(text),
    close: ([port]) => void (port.isClosed = true),
  };
  return { functions, constants: { stdin, stdout } };
}
