class Variable {
  constructor(name) {
    this.name = name;
    this.value = null;
  }
}
class Term {
  constructor(name, args) {
    this.name = name;
    this.args = args;
  }
}

function tokenize(text) {
  for (const mark of ["(", ")", ",", ":-"]) text = text.replaceAll(mark, ` ${mark} `);
  return [...text.trim().split(/\s+/), "."].reverse();
}
function parseTerm(tokens) {
  const name = tokens.pop();
  if (name[0] !== name[0].toLowerCase()) return new Variable(name);
  const args = [];
  if (tokens.at(-1) === "(") {
    while (tokens.pop() !== ")") args.push(parseTerm(tokens));
  }
  return new Term(name, args);
}
function parseClause(text) {
  const tokens = tokenize(text);
  const terms = [parseTerm(tokens)];
  while (tokens.pop() !== ".") terms.push(parseTerm(tokens));
  return terms;
}

const database = new Map();
function learn(text) {
  const clause = parseClause(text);
  const name = clause[0].name;
  if (!database.has(name)) database.set(name, []);
  database.get(name).push(clause);
}

function rename(t, fresh) {
  if (t instanceof Variable) {
    if (!fresh.has(t.name)) fresh.set(t.name, new Variable(t.name));
    return fresh.get(t.name);
  }
  return new Term(
    t.name,
    t.args.map((a) => rename(a, fresh)),
  );
}

function walk(t) {
  return t instanceof Variable && t.value !== null ? walk(t.value) : t;
}

const trail = [];
function bind(v, t) {
  v.value = t;
  trail.push(v);
  return true;
}
function undo(mark) {
  while (trail.length > mark) trail.pop().value = null;
}

function unify(x, y) {
  const a = walk(x);
  const b = walk(y);
  if (a === b) return true;
  if (a instanceof Variable) return bind(a, b);
  if (b instanceof Variable) return bind(b, a);
  if (a.name !== b.name || a.args.length !== b.args.length) return false;
  for (let i = 0; i < a.args.length; i++) {
    if (!unify(a.args[i], b.args[i])) return false;
  }
  return true;
}

let steps = 0;
function solve(goals, found) {
  if (goals.length === 0) {
    found();
    return;
  }
  for (const clause of database.get(goals[0].name)) {
    const mark = trail.length;
    const fresh = new Map();
    steps++;
    if (unify(goals[0], rename(clause[0], fresh))) {
      solve([...clause.slice(1).map((g) => rename(g, fresh)), ...goals.slice(1)], found);
    }
    undo(mark);
  }
}

function show(term) {
  const t = walk(term);
  if (t instanceof Variable || t.args.length === 0) return t.name;
  return `${t.name}(${t.args.map(show).join(",")})`;
}

function ask(text) {
  const fresh = new Map();
  const answers = [];
  const goals = parseClause(text).map((g) => rename(g, fresh));
  solve(goals, () => answers.push(show(fresh.get("X"))));
  console.log(`?- ${text}\n   ${answers.length} answers, the last X = ${answers.at(-1)}`);
}

[
  "append(nil, L, L)",
  "append(c(H, T), L, c(H, R)) :- append(T, L, R)",
  "reverse(nil, nil)",
  "reverse(c(H, T), R) :- reverse(T, S), append(S, c(H, nil), R)",
  "select(H, c(H, T), T)",
  "select(E, c(H, T), c(H, R)) :- select(E, T, R)",
  "order(nil, nil)",
  "order(L, c(H, T)) :- select(H, L, R), order(R, T)",
  "week(c(mon, c(tue, c(wed, c(thu, c(fri, c(sat, c(sun, nil))))))))",
].forEach(learn);
ask("week(W), append(X, Y, W)");
ask("week(W), order(W, X)");
ask("week(W), order(W, c(fri, c(mon, P))), reverse(P, X), append(A, c(sun, c(sat, B)), X)");
console.log(steps, "clauses tried");
