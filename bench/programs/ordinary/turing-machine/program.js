// A Turing machine, with its rules written the way the busy beaver lists write them.
function parseRules(text) {
  const rules = {};
  text.split("_").forEach((row, i) => {
    const state = String.fromCharCode(65 + i);
    rules[state] = Array.from({ length: row.length / 3 }, (_, symbol) => {
      const cell = row.slice(3 * symbol, 3 * symbol + 3);
      return { write: Number(cell[0]), move: cell[1] === "R" ? 1 : -1, next: cell[2] };
    });
  });
  return rules;
}

function run(rules, limit) {
  const tape = new Map();
  let head = 0,
    state = "A",
    steps = 0;
  while (state !== "Z" && steps < limit) {
    const rule = rules[state][tape.get(head) ?? 0];
    tape.set(head, rule.write);
    head += rule.move;
    state = rule.next;
    steps++;
  }
  return {
    halted: state === "Z",
    steps,
    cells: tape.size,
    marks: [...tape.values()].filter((s) => s !== 0).length,
  };
}

const machines = [
  ["two states", "1RB1LB_1LA1RZ"],
  ["three states", "1RB1RZ_1LB0RC_1LC1LA"],
  ["four states", "1RB1LB_1LA0LC_1RZ1LD_1RD0RA"],
  ["three symbols", "1RB2LB1RZ_2LA2RB1LB"],
  ["four symbols", "1RB2LA1RA1RA_1LB1LA3RB1RZ"],
  ["five states", "1RB1LC_1RC1RB_1RD0LE_1LA1LD_1RZ0LA"],
];

for (const [name, text] of machines) {
  const r = run(parseRules(text), 2000000);
  console.log(
    `${name.padEnd(14)} ${r.halted ? "halted" : "stopped"} after ${r.steps} steps, ${r.marks} marks on ${r.cells} cells`,
  );
}
