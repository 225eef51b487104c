// The mappings that depend on a code point's neighbours.

import { classOf } from './normalization';
import type { Joiners, Mapping } from './table';

type Context = Pick<Mapping, 'before' | 'after'>;

/** The order of a code point's mappings. It gives 0 only for the same context. */
export function compareContexts(a: Context, b: Context): number {
  const lengthOrder = b.before.length - a.before.length || b.after.length - a.after.length;
  const firstDifference = (x: number[], y: number[]): number =>
    x.reduce((order, value, n) => order || value - y[n]!, 0);
  return lengthOrder || firstDifference(a.before, b.before) || firstDifference(a.after, b.after);
}

export function joinersIn(all: Map<number, Mapping[]>): Joiners<number[]> {
  const pairs = [...all]
    .flatMap(([codePoint, mappings]) => mappings.map(({ before, after }) => [...before, codePoint, ...after]))
    .flatMap((sequence) => sequence.slice(1).map((second, n) => ({ first: sequence[n]!, second })));
  const withMark = pairs.filter(({ second }) => classOf(second) > 0);
  const withStarter = pairs.filter(({ second }) => classOf(second) === 0);
  const distinct = (codePoints: number[]): number[] => [...new Set(codePoints)].sort((a, b) => a - b);
  return {
    beforeMarks: distinct(withMark.map(({ first }) => first)),
    leaders: distinct(withStarter.map(({ first }) => first)),
    followers: distinct(withStarter.map(({ second }) => second)),
  };
}
