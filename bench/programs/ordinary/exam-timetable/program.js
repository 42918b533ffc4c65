let seed = 99;
function random(n) {
  seed = (seed * 48271) % 2147483647;
  return seed % n;
}

const range = (n) => Array.from({ length: n }, (_, i) => i);
const enrol = (students, exams) => range(students).map(() => [random(exams), random(exams), random(exams)]);

function withClashes(exam, exams, students) {
  const takers = students.filter((student) => student.includes(exam));
  const clashes = range(exams).filter(
    (other) => other !== exam && takers.some((student) => student.includes(other)),
  );
  return { exam, clashes };
}

function hardestFirst(entries) {
  if (entries.length === 0) return [];
  const [first, ...rest] = entries;
  const pivot = first.clashes.length;
  return [
    ...hardestFirst(rest.filter((entry) => entry.clashes.length > pivot)),
    first,
    ...hardestFirst(rest.filter((entry) => entry.clashes.length <= pivot)),
  ];
}

// The latest placement is looked at first.
function fits(entry, sitting, plan) {
  for (let i = plan.length - 1; i >= 0; i--) {
    if (plan[i].sitting === sitting && entry.clashes.includes(plan[i].exam)) return false;
  }
  return true;
}

let tries = 0;
function place(entries, plan, used, limit) {
  if (plan.length === entries.length) return plan;
  const entry = entries[plan.length];
  for (let sitting = 0; sitting < limit && sitting <= used; sitting++) {
    tries++;
    if (fits(entry, sitting, plan)) {
      plan.push({ exam: entry.exam, sitting });
      const result = place(entries, plan, sitting === used ? used + 1 : used, limit);
      if (result) return result;
      plan.pop();
    }
  }
  return null;
}

function fewest(entries) {
  let limit = 1;
  while (!place(entries, [], 0, limit)) limit++;
  return limit;
}

function term() {
  const exams = 32;
  const students = enrol(85, exams);
  return fewest(hardestFirst(range(exams).map((exam) => withClashes(exam, exams, students))));
}

const sittings = range(100).map(term);
console.log('"Sittings needed in each term:"');
console.log(`[${sittings.map((n) => n.toFixed(6)).join(" ")}]`);
console.log('"Placements tried:"');
console.log(tries.toFixed(6));
