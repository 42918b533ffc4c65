// Either IR as text, for tests and for whoever is looking into a pass. A primitive shows as the JavaScript that it emits.
import { generate } from "@babel/generator";
import * as t from "@babel/types";
import type { Expression, Literal, Program, Variable } from "../core/ir.ts";
import type { Emitter, Primitive } from "../core/primitive.ts";
import type { Block, FlatProgram, Label, Procedure, Statement, Value } from "../flat/ir.ts";

export function printProgram(program: Program | FlatProgram): string {
  if ("body" in program) return `${new Printer().expression(program.body)}\n`;
  const procedures = new Printer();
  const print = (procedure: Procedure): string =>
    `${program.plain?.has(procedure) ? "plain " : ""}${new Printer(procedures).procedure(procedure)}\n`;
  return program.procedures.map(print).join("");
}

const EMITTER: Emitter = { helper: (name) => t.identifier(`$${name}`), site: () => t.identifier("here") };

function braced(lines: readonly string[]): string {
  return lines.length === 0 ? "{}" : `{\n${lines.join("\n").replace(/^/gm, "  ")}\n}`;
}

function literal(value: Literal): string {
  if (typeof value === "bigint") return `${value}n`;
  return typeof value === "string" ? JSON.stringify(value) : Object.is(value, -0) ? "-0" : String(value);
}

function operation(primitive: Primitive, operands: readonly string[]): string {
  const isCompound = (text: string): boolean => text.replace(/\(.*\)|\[.*\]|".*"|\{.*\}/s, "").includes(" ");
  const nodes = operands.map((text): t.Identifier => ({
    type: "Identifier",
    name: isCompound(text) ? `(${text})` : text,
  }));
  return generate(primitive.emit(nodes, EMITTER)).code;
}

class Printer {
  readonly #names = new Map<object, string>();
  readonly #counts = new Map<string, number>();
  /** Names the procedures, which all the others share. */
  readonly #outer: Printer;

  constructor(outer?: Printer) {
    this.#outer = outer ?? this;
  }

  /** Two things that wish for one name are told apart by a number. */
  name(owner: Variable | Label | Procedure): string {
    if (!this.#names.has(owner)) {
      const count = (this.#counts.get(owner.name) ?? 0) + 1;
      this.#counts.set(owner.name, count);
      this.#names.set(owner, count === 1 ? owner.name : `${owner.name}#${count}`);
    }
    return this.#names.get(owner)!;
  }

  #list(variables: readonly Variable[]): string {
    return variables.map((variable) => this.name(variable)).join(", ");
  }

  expression(node: Expression): string {
    const all = (nodes: readonly Expression[]): string[] => nodes.map((one) => this.expression(one));
    const block = (body: Expression): string => braced(all(body.kind === "sequence" ? body.items : [body]));
    switch (node.kind) {
      case "constant":
        return literal(node.value);
      case "read":
        return this.name(node.variable);
      case "isSet":
        return `isSet(${this.name(node.variable)})`;
      case "assign":
        return `${this.name(node.variable)} = ${this.expression(node.value)}`;
      case "scope":
        return `scope(${this.#list(node.variables)}) ${block(node.body)}`;
      case "sequence":
        return block(node);
      case "if":
        return `if ${this.expression(node.test)} ${block(node.consequent)} else ${block(node.alternative)}`;
      case "while":
        return `while ${this.expression(node.test)} ${block(node.body)}`;
      case "lambda":
        return `lambda ${node.name}(${this.#list(node.parameters)}) ${block(node.body)}`;
      case "call":
        return `${this.expression(node.callee)}(${all(node.operands).join(", ")})`;
      case "operation":
        return operation(node.primitive, all(node.operands));
    }
  }

  procedure(procedure: Procedure): string {
    return `${this.#outer.name(procedure)}(${this.#list(procedure.parameters)}) ${this.#block(procedure.body)}`;
  }

  #block(block: Block): string {
    return braced(block.map((statement) => this.#statement(statement)));
  }

  #statement(statement: Statement): string {
    switch (statement.kind) {
      case "assign":
        return `${this.name(statement.variable)} = ${this.#value(statement.value)}`;
      case "evaluate":
        return this.#value(statement.value);
      case "return":
        return `return ${this.#value(statement.value)}`;
      case "if": {
        const taken = `if ${this.#value(statement.value)} ${this.#block(statement.consequent)}`;
        return statement.alternative.length === 0
          ? taken
          : `${taken} else ${this.#block(statement.alternative)}`;
      }
      case "loop":
        return `${this.name(statement.label)}: repeat ${this.#block(statement.body)}`;
      case "labelled":
        return `${this.name(statement.label)}: ${this.#block(statement.body)}`;
      case "speculate":
        return `${this.name(statement.label)}: speculate ${this.#block(statement.fast)} general ${this.#block(statement.general)}`;
      default:
        return "target" in statement ? `${statement.kind} ${this.name(statement.target)}` : statement.kind;
    }
  }

  #value(value: Value): string {
    const operands = "operands" in value ? value.operands.map((operand) => this.#value(operand)) : [];
    switch (value.kind) {
      case "constant":
        return literal(value.value);
      case "variable":
        return this.name(value.variable);
      case "choice":
        return `(${operands[0]} ? ${operands[1]} : ${operands[2]})`;
      case "operation":
        return operation(value.primitive, operands);
      case "call":
        return `${this.#outer.name(value.procedure)}(${operands.join(", ")})`;
      default:
        return `${value.kind}(${[this.#outer.name(value.procedure), ...operands].join(", ")})`;
    }
  }
}
