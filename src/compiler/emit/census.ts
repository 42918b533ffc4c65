// What must be known of all the procedures before the first is written.
import type { Variable } from "../core/ir.ts";
import type { FlatProgram, Procedure, Statement, Value } from "../flat/ir.ts";
import { cellAccess } from "../flat/primitives.ts";
import { forEachStatement, hasValue, operandsOf } from "../flat/traverse.ts";
import type { Source, Span } from "../source/source.ts";
import type { Layout } from "./layout.ts";

export class Census {
  /** Those that are exported or mentioned. */
  readonly globals: Set<Variable>;
  /** The procedures whose closures capture something. */
  readonly capturing = new Set<Procedure>();
  /** The user's variable in which a function is stored as it is written. */
  readonly holders = new Map<Procedure, Variable>();
  /** For each offset in a source, whether an operation there has been copied to another procedure. */
  readonly #inlined = new Map<Source, Uint8Array>();
  /** The places of the functions that have several copies. */
  readonly #copied: ReadonlySet<Span>;
  readonly #program: FlatProgram;

  constructor(program: FlatProgram, { functions, others, variants }: Layout) {
    this.#program = program;
    this.globals = new Set(program.exports.map(({ variable }) => variable));
    // Copies are laid out together.
    this.#copied = new Set(
      functions.filter(({ span }, index) => span === functions[index - 1]?.span).map(({ span }) => span),
    );
    // Resume code only repeats its origin's.
    for (const procedure of functions.concat(
      others,
      variants.filter(({ resumes }) => !resumes),
    ))
      forEachStatement(procedure.body, (statement) => this.#statement(statement, procedure));
  }

  /** Whether a procedure's counts tell coverage what has run. A variant's do not, nor those of one that is inlined or copied. */
  isCounted({ origin, span }: Procedure): boolean {
    return (
      !origin &&
      !this.#copied.has(span) &&
      !this.#inlined.get(span.source)?.subarray(span.start, span.end).includes(1)
    );
  }

  #statement(statement: Statement, within: Procedure): void {
    if (!hasValue(statement)) return;
    if (statement.kind === "assign") this.#variable(statement.variable);
    this.#noteHolder(statement);
    this.#value(statement.value, within);
  }

  #value(value: Value, within: Procedure): void {
    const { kind } = value;
    if (kind === "variable") return this.#variable(value.variable);
    if (kind === "closure" && value.operands.length > 0) this.capturing.add(value.procedure);
    if ((kind === "operation" || kind === "call") && !within.origin) this.#place(value.span, within.span);
    for (const operand of operandsOf(value)) this.#value(operand, within);
  }

  #variable(variable: Variable): void {
    if (this.#program.globals.has(variable)) this.globals.add(variable);
  }

  #place({ source, start, caller }: Span, own: Span): void {
    if (!caller && source === own.source && start >= own.start && start <= own.end) return;
    if (!this.#inlined.has(source)) this.#inlined.set(source, new Uint8Array(source.text.length));
    this.#inlined.get(source)![start] = 1;
  }

  #noteHolder(statement: Statement & { value: Value }): void {
    const { value, span } = statement;
    const operands = cellAccess(value) === "write" ? operandsOf(value) : undefined;
    const stored = operands?.[1] ?? value;
    if (stored.kind !== "closure") return;
    const cell = operands?.[0];
    const holder =
      cell?.kind === "variable" ? cell.variable : statement.kind === "assign" && statement.variable;
    if (!holder || holder.temporary) return;
    const written = stored.procedure.span;
    if (written.start >= span.start && written.end <= span.end) this.holders.set(stored.procedure, holder);
  }
}
