// The mappings that depend on a code point's neighbours.

import type { Mapping, Tailoring } from './table';

type Context = Pick<Mapping, 'before' | 'after'>;

/** The order of a code point's mappings. It gives 0 only for the same context. */
export function compareContexts(a: Context, b: Context): number {
  const lengthOrder = b.before.length - a.before.length || b.after.length - a.after.length;
  const firstDifference = (x: number[], y: number[]): number =>
    x.reduce((order, value, n) => order || value - y[n]!, 0);
  return lengthOrder || firstDifference(a.before, b.before) || firstDifference(a.after, b.after);
}

export function joinersIn(all: Map<number, Mapping[]>): Pick<Tailoring, 'leaders' | 'followers'> {
  const sequences = [...all].flatMap(([codePoint, mappings]) =>
    mappings.map(({ before, after }) => [...before, codePoint, ...after]),
  );
  const distinct = (codePoints: number[]): number[] => [...new Set(codePoints)].sort((a, b) => a - b);
  return {
    leaders: distinct(sequences.flatMap((sequence) => sequence.slice(0, -1))),
    followers: distinct(sequences.flatMap((sequence) => sequence.slice(1))),
  };
}
