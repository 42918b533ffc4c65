// From a place in running JavaScript back to the source, and to the call that is under way there.
import { SourceMap, type SourceMapPayload, type SourceMapping } from "node:module";
import type { Site } from "../../../../runtime/settings.ts";
import type { Invocation } from "../../../../runtime/tracing/glimpse.ts";
import { build, type BuildOptions } from "../../../compiler/compile.ts";
import type { Lambda } from "../../../compiler/core/ir.ts";
import { walk } from "../../../compiler/core/traverse.ts";
import { Names } from "../../../compiler/emit/names.ts";
import { publicName } from "../../../compiler/emit/paths.ts";
import { columnsOf, type Source, type Span } from "../../../compiler/source/source.ts";

/** Reads a variable of the paused function, and throws if there is none of that name in scope. */
export type ReadVariable = (name: string) => unknown;

export class Locator {
  readonly #options: BuildOptions;
  readonly #lines: readonly string[];
  readonly #map: SourceMap;
  /** By their names in the map. */
  readonly #sources = new Map<string, Source>();
  /** Outer ones first. */
  readonly #functions: Lambda[] = [];

  /** A run makes no source map, but a second build gives the same code with one. */
  constructor(contents: Uint8Array, options: BuildOptions) {
    const afterPass: BuildOptions["afterPass"] = (pass, program) => {
      if (pass !== "translate" || !("body" in program)) return;
      walk(program.body, (node) => {
        this.#sources.set(node.span.source.name, node.span.source);
        if (node.kind === "lambda" && !node.synthetic && !node.builtIn) this.#functions.push(node);
      });
    };
    const { code, map } = build(contents, { ...options, mapName: (name) => name, afterPass });
    this.#options = options;
    this.#lines = code.split("\n");
    this.#map = new SourceMap(map as unknown as SourceMapPayload);
  }

  /** Lines and columns count from 0. It gives nothing for a place in the runtime. */
  locate(
    line: number,
    column: number,
    read: ReadVariable,
  ): { site: Site; call: Invocation | undefined } | undefined {
    // Only a declaration's first and last lines start at the margin.
    const first = this.#lines.findLastIndex((text, index) => index <= line && /^\w/.test(text));
    // On entering a function, or a turn of its tail calls, what is about to run says more than its heading does.
    const span = line === first ? undefined : this.#firstSpanFrom(line, column);
    const place = span ?? this.#firstSpanFrom(first + 1, 0);
    return (
      place && {
        site: this.#siteOf(place),
        call: this.#callAt(place, this.#lines.slice(first, line + 1), read),
      }
    );
  }

  #siteOf(span: Span): Site {
    const { line, column, endColumn } = columnsOf(span);
    const { filename, root } = this.#options;
    return `${line}:${column}-${endColumn} ${publicName(span.source.name, filename!, root)}`;
  }

  /** Within one declaration. Much of that stands for nothing in the source, or for a function as a whole. */
  #firstSpanFrom(line: number, column: number): Span | undefined {
    const isWhole = ({ source, start }: Span): boolean =>
      this.#functions.some(({ span }) => span.source === source && span.start === start);
    for (; this.#lines[line]?.startsWith(" "); line++, column = 0) {
      for (; column < this.#lines[line]!.length; column++) {
        const span = this.#spanAt(line, column);
        if (span && !isWhole(span)) return span;
      }
    }
    return undefined;
  }

  /** It runs to the end of its line. */
  #spanAt(line: number, column: number): Span | undefined {
    const entry = this.#map.findEntry(line, column) as Partial<SourceMapping>;
    const source = entry.generatedLine === line ? this.#sources.get(entry.originalSource!) : undefined;
    if (!source) return undefined;
    const linesAbove = source.text.split("\n", entry.originalLine);
    const start = linesAbove.reduce((offset, text) => offset + text.length + 1, entry.originalColumn!);
    return source.span(start, source.lineAround(start)[1]);
  }

  /** The arguments can be had only where the function is running as itself, and not as a part of another. */
  #callAt({ source, start }: Span, code: readonly string[], read: ReadVariable): Invocation | undefined {
    const owner = this.#functions.findLast(
      ({ span }) => span.source === source && span.start <= start && start < span.end,
    );
    if (!owner || /^function ([^$(]*)/.exec(code[0]!)?.[1] !== stemOf(emittedName(owner))) return undefined;
    const values = owner.parameters.map((parameter) => currentValue(emittedName(parameter), code, read));
    const pattern = `(${values.map(() => "$").join(", ")})`;
    return values.length > 0 && values.every((value) => value === undefined)
      ? undefined
      : { name: owner.name, pattern, values };
  }
}

const emittedName = ({ name }: { name: string }): string => new Names().give({}, name);

/** Without the suffixes that set copies and pieces apart. */
const stemOf = (name: string): string => name.split("$")[0]!;

/** A fast loop works on a copy of a parameter, which may be in a form that only it can read. */
function currentValue(parameter: string, [heading, ...body]: readonly string[], read: ReadVariable): unknown {
  const parameters = /\((.*)\)/.exec(heading!)![1]!.split(", ");
  if (!parameters.includes(parameter)) return undefined;
  const copies = body.flatMap((text) => {
    const [, name, initial] = /^ +let (\S+) = (.*);$/.exec(text) ?? [];
    return name && stemOf(name) === stemOf(parameter) ? [{ name, initial }] : [];
  });
  for (const { name, initial } of [...copies, { name: parameter, initial: parameter }]) {
    try {
      const value = read(name);
      return initial === parameter ? value : undefined;
    } catch (error) {
      // Either that loop is over, or the engine has dropped the value.
      if (!String(error).endsWith("is not defined")) break;
    }
  }
  return undefined;
}
