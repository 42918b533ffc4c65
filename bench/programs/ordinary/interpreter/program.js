class Literal {
  constructor(value) {
    this.value = value;
  }
  run() {
    return this.value;
  }
}
class Name {
  constructor(name) {
    this.name = name;
  }
  run(scope) {
    if (!scope.has(this.name)) throw new Error(`undefined: ${this.name}`);
    return scope.get(this.name);
  }
}
class Binary {
  constructor(op, left, right) {
    this.op = op;
    this.left = left;
    this.right = right;
  }
  run(scope) {
    const a = this.left.run(scope),
      b = this.right.run(scope);
    switch (this.op) {
      case "+":
        return a + b;
      case "*":
        return a * b;
      case "/":
        return Math.floor(a / b);
      case "%":
        return a % b;
      case "<":
        return a < b;
      default:
        return a === b;
    }
  }
}
class Assign {
  constructor(name, value) {
    this.name = name;
    this.value = value;
  }
  run(scope) {
    scope.set(this.name, this.value.run(scope));
  }
}
class If {
  constructor(test, yes, no) {
    this.test = test;
    this.yes = yes;
    this.no = no;
  }
  run(scope) {
    return this.test.run(scope) ? this.yes.run(scope) : this.no.run(scope);
  }
}
class While {
  constructor(test, body) {
    this.test = test;
    this.body = body;
  }
  run(scope) {
    while (this.test.run(scope)) this.body.run(scope);
  }
}
class Block {
  constructor(...items) {
    this.items = items;
  }
  run(scope) {
    for (const item of this.items) item.run(scope);
  }
}

const increment = (name) => new Assign(name, new Binary("+", new Name(name), new Literal(1)));

const step = new If(
  new Binary("=", new Binary("%", new Name("n"), new Literal(2)), new Literal(0)),
  new Assign("n", new Binary("/", new Name("n"), new Literal(2))),
  new Assign("n", new Binary("+", new Binary("*", new Name("n"), new Literal(3)), new Literal(1))),
);
const program = new Block(
  new Assign("start", new Literal(1)),
  new Assign("steps", new Literal(0)),
  new While(
    new Binary("<", new Name("start"), new Name("limit")),
    new Block(
      new Assign("n", new Name("start")),
      new While(new Binary("<", new Literal(1), new Name("n")), new Block(step, increment("steps"))),
      increment("start"),
    ),
  ),
);

const scope = new Map([["limit", 12000]]);
program.run(scope);
console.log(`${scope.get("steps")} steps`);
