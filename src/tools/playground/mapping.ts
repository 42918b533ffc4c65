// Finds the parts of the source and of the JavaScript that belong together.

export type Side = "source" | "javascript";

export interface Range {
  readonly from: number;
  readonly to: number;
}

/** Each mapping is one index into all four arrays of offsets. Typed arrays leave a worker quickly. */
export type Mappings = Record<Side, { readonly from: Uint32Array; readonly to: Uint32Array }>;

export type Match = Record<Side, Range[]>;

/** The part of the source that `offset` lies in or came from, and all the JavaScript that came from it. */
export function matchAt(mappings: Mappings, side: Side, offset: number): Match | undefined {
  const { from, to } = mappings[side];
  const found = from.findIndex((start, index) => start <= offset && offset < to[index]!);
  if (found < 0) return undefined;
  const rangeOf = (side: Side, index: number): Range => ({
    from: mappings[side].from[index]!,
    to: mappings[side].to[index]!,
  });
  const source = rangeOf("source", found);
  const javascript: Range[] = [];
  mappings.source.from.forEach((start, index) => {
    if (start === source.from) javascript.push(rangeOf("javascript", index));
  });
  return { source: [source], javascript };
}
