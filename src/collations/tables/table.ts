// A table gives each code point its collation elements. It is the root, or a tailoring on top of another table.

import type { Lookup } from './packing';

export const PRIMARY = 0;
export const SECONDARY = 1;
export const TERTIARY = 2;
const QUATERNARY = 3;
export const LEVELS = [PRIMARY, SECONDARY, TERTIARY, QUATERNARY];

export const LOWER_CASE = 0;
export const MIXED_CASE = 1;
export const UPPER_CASE = 2;

export interface Element {
  /** One for each level. Weights count up from 1 with no gaps, and 0 means that the level ignores the element. */
  weights: number[];
  letterCase: number;
}

/** The elements of a code point, where `before` precedes it and `after` follows it. They stand for `after` too. */
export interface Mapping {
  before: number[];
  after: number[];
  elements: Element[];
}

export interface CollationSettings {
  /** How many levels count. The fifth is the code points in NFD. */
  strength: number;
  /** Whether spaces and punctuation count only on the fourth level. */
  isShifted: boolean;
  /** The last of the groups that are shifted. */
  maxVariable: string;
  /** Whether accents compare from the end. */
  isBackwards: boolean;
  hasCaseLevel: boolean;
  caseFirst: 'off' | 'lower' | 'upper';
  /** The scripts and groups to move, in their new order. */
  reorder: string[];
}

/** The code points that some mapping sees next to another. */
export interface Joiners<CodePoints> {
  /** The code points that a mapping sees before a mark. */
  beforeMarks: CodePoints;
  /** The code points that a mapping sees before a starter, which is any character but a mark, and those starters. */
  leaders: CodePoints;
  followers: CodePoints;
}

export function mapJoiners<From, To>(
  joiners: Joiners<From>,
  map: (codePoints: From, name: keyof Joiners<From>) => To,
): Joiners<To> {
  const mapped = (name: keyof Joiners<From>): To => map(joiners[name], name);
  return { beforeMarks: mapped('beforeMarks'), leaders: mapped('leaders'), followers: mapped('followers') };
}

export interface WeightTable {
  /** The longest contexts come first, and the last mapping has none. */
  mappingsOf: (codePoint: number) => Mapping[];
  /** The weight that one of the root's has here. */
  fromRoot: (level: number, weight: number) => number;
  joiners: Joiners<Set<number>>;
  settings: CollationSettings;
}

/** What a set of rules changes in a table. */
export interface Tailoring {
  mappingsOf: Lookup<Mapping[]>;
  /** For each level, rising pairs of a weight of the base and the count of all new weights up to the next one. */
  insertions: number[][];
  joiners: Joiners<number[]>;
  settings: Partial<CollationSettings>;
}

export function tailor(base: WeightTable, { mappingsOf, insertions, joiners, settings }: Tailoring): WeightTable {
  const fromBase = (level: number, weight: number): number => afterInsertions(weight, insertions[level]!);
  const moved = ({ weights, letterCase }: Element): Element => ({
    weights: weights.map((weight, level) => fromBase(level, weight)),
    letterCase,
  });
  return {
    mappingsOf: (codePoint) =>
      mappingsOf(codePoint) ??
      base
        .mappingsOf(codePoint)
        .map(({ before, after, elements }) => ({ before, after, elements: elements.map(moved) })),
    fromRoot: (level, weight) => fromBase(level, base.fromRoot(level, weight)),
    joiners: mapJoiners(joiners, (added, name) => new Set([...base.joiners[name], ...added])),
    settings: { ...base.settings, ...settings },
  };
}

export function afterInsertions(weight: number, insertions: number[]): number {
  let low = 0;
  for (let high = insertions.length / 2; low < high;) {
    const middle = (low + high) >>> 1;
    if (insertions[2 * middle]! < weight) low = middle + 1;
    else high = middle;
  }
  return low === 0 ? weight : weight + insertions[2 * low - 1]!;
}
