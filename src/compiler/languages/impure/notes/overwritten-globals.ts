// A global that serves as a local, and that a call overwrites while its value is still wanted.
import { rewrite, type Note } from "../../../diagnostics/problem.ts";
import { lineOf } from "../../../source/source.ts";
import { holderOf, isUpdate, type Usage, type Variable, type Visit, type Write } from "../usage.ts";
import { isWithin, LOGICAL, outwards } from "./shapes.ts";

/** Bounds the work for one program, which keeps the analysis linear. */
const PATIENCE = 1_000_000;

/** A function, or undefined for the top level. */
type Owner = Visit["owner"];

/** What one function, with the functions in it that do not assign the global, does with it. */
interface Use {
  readonly writes: Write[];
  readonly reads: Visit[];
}

export function* overwrittenGlobals(usage: Usage): Iterable<Note> {
  let patience = PATIENCE;

  /** The calls that may lead to `target`. A function that is passed to a call is taken to be called by it. */
  function callsLeadingTo(target: Visit): Visit[] {
    const [reached, calls] = [new Set([target]), [] as Visit[]];
    for (const lambda of reached) {
      const holder = holderOf(lambda);
      // One without a name runs as part of the function around it.
      if (!holder && lambda.owner) reached.add(lambda.owner);
      for (const { parent, owner } of holder ? usage.variableOf(holder).reads : []) {
        if (--patience < 0) return [];
        if (parent?.node.kind !== "call") continue;
        calls.push(parent);
        if (owner) reached.add(owner);
      }
    }
    return calls;
  }

  function clash({ name }: Variable, writer: Visit, uses: Map<Owner, Use>): Note | undefined {
    const calls = callsLeadingTo(writer);
    for (const [owner, use] of uses) {
      patience -= calls.length * (1 + use.reads.length * use.writes.length);
      if (patience < 0) return undefined;
      for (const call of calls.filter((call) => (owner ? isWithin(call, owner) : !call.owner))) {
        const read = use.reads.find((read) => isSpoilt(read, call, use, owner === writer));
        if (read) return noteOn(name, uses.get(writer as Owner)!.writes[0]!, call, read, owner === writer);
      }
    }
    return undefined;
  }

  for (const global of usage.globals.values()) {
    const cost = global.reads.length * global.writes.length;
    if (cost > patience || !global.writes.some(({ form }) => form.owner)) continue;
    patience -= cost;
    const uses = usesOf(global);
    // A function that reads what it has not itself assigned shares the global on purpose.
    const isShared = [...uses].some(
      ([owner, use]) => owner && use.reads.some((read) => !lastAssignment(read, use)),
    );
    for (const [owner, { reads }] of isShared ? [] : uses) {
      const note = owner && reads.length > 0 && clash(global, owner, uses);
      if (note) yield note;
    }
  }
}

function usesOf({ reads, writes }: Variable): Map<Owner, Use> {
  const uses = new Map<Owner, Use>();
  const useIn = (owner: Owner): Use =>
    uses.get(owner) ?? uses.set(owner, { writes: [], reads: [] }).get(owner)!;
  for (const write of writes) useIn(write.form.owner).writes.push(write);
  for (const read of reads) {
    let owner = read.owner;
    while (owner?.owner && !uses.has(owner)) owner = owner.owner;
    useIn(owner).reads.push(read);
  }
  return uses;
}

/** The last `=` that is certain to have run before `read`. A function runs after it is stored. */
function lastAssignment(read: Visit, { writes }: Use): Write | undefined {
  return writes.findLast((write) => {
    if (isUpdate(write)) return false;
    if (read.order < write.form.order) return write.value?.kind === "lambda" && isWithin(read, write.form);
    const extent = [...outwards(write.form)].find(mayBeSkipped);
    return !extent || isWithin(read, extent);
  });
}

function mayBeSkipped({ parent, index }: Visit): boolean {
  const node = parent?.node;
  if (node?.kind === "operators")
    return node.operators.slice(0, index).some((operator) => LOGICAL.has(operator));
  return node?.kind === "lambda" || (index > 0 && /^(if|while|forEach|catch)$/.test(node?.kind ?? ""));
}

/** Whether `call` can come between the writing of a value and its `read`. */
function isSpoilt(read: Visit, call: Visit, use: Use, isRecursive: boolean): boolean {
  const assignment = lastAssignment(read, use);
  if (!assignment || assignment.form.order > call.order || isWithin(read, assignment.form)) return false;
  // A literal that nothing reads before the call only makes room for what the call stores.
  const isRead = use.reads.some(({ order }) => order > assignment.form.order && order < call.order);
  if (!isRecursive && !isRead && assignment.value!.parts.length === 0) return false;

  const isWritten = (from: number, to: number): boolean =>
    use.writes.some(({ form }) => form.order > from && form.order < to);
  const around = [...outwards(call)];
  if (read.order > call.order) {
    const fork = around.find(({ parent }) => parent && isWithin(read, parent));
    return !isWritten(call.order, read.order) && !(fork?.parent!.node.kind === "if" && fork.index > 0);
  }
  // The loop's next turn comes to the read.
  const turn = around.find(
    ({ parent, index }) => index === 1 && /^(while|forEach)$/.test(parent?.node.kind ?? ""),
  );
  const loop = turn?.parent!.node.kind === "while" ? turn.parent! : turn;
  return (
    loop !== undefined &&
    isWithin(read, loop) &&
    !isWithin(assignment.form, loop) &&
    !isWritten(call.order, loop.order + 1)
  );
}

function noteOn(name: string, { form }: Write, call: Visit, read: Visit, isRecursive: boolean): Note {
  const { span } = form.node;
  const [callLine, readLine] = [call, read].map(({ node }) => lineOf(node.span));
  const owner = holderOf(form.owner!)?.text;
  const cause = isRecursive
    ? `the recursive call on line ${callLine} overwrites it`
    : `${owner ? `\`${owner}\`` : "this function"} overwrites it in the call on line ${callLine}`;
  const isItem = form.parent!.node.kind === "block" && span.source.text.startsWith(`${name} =`, span.start);
  return {
    span: form.node.parts[0]!.span,
    code: "overwritten-global",
    message: `\`${name}\` is global, so ${cause}, before line ${readLine} reads it`,
    hint: `To give each call its own, declare it in a block: \`{var ${name} = ...; ...}\`.`,
    fix: isItem ? rewrite(span.source.span(span.start), "var ") : undefined,
  };
}
