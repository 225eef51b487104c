import type { UnitOrder } from './glance';
import type { NumberReader } from './numbers';

// What a scanner is asked to compare, as a set of bits.
/** The runs: the texts and the numbers in turn. By these, `a2` precedes `A10`, and `a1` equals `A01`. */
export const RUNS = 1;
/**
 * The tie-breaks: case, leading zeros and code points. They are asked for alone only where the runs are known to be
 * equal.
 */
export const TIES = 2;
export const RUNS_AND_TIES = 3;

/** Compares `a` from `aStart` up to `aEnd` with a like range of `b`. No bound lies inside a number or a code point. */
export type Scanner = (
  a: string,
  aStart: number,
  aEnd: number,
  b: string,
  bStart: number,
  bEnd: number,
  ordering: Ordering,
  scope: number,
) => number;

/** An alpha order: how the texts between the numbers compare. */
export interface Alpha {
  scan: Scanner;
  /** Compares the two units at the first difference of two strings, for the fast path in glance.ts. */
  compareUnits: UnitOrder;
  /** A collator's order of single characters, from which `sort` can guess that of texts. */
  compareCharacters?: TextOrder;
}

/** What a collation gives the core. */
export interface CollationParts extends Alpha, KeyParts {
  /**
   * Other starts that the keys of longer texts can have. In Czech, `Mic` can go on to `Mich`, which has the letter `ch`
   * and so sorts elsewhere.
   */
  completionsOf: (text: string) => string[];
  /** Whether the text ends in the weight that all numbers start with, as `k₀` does. */
  endsLikeNumber: (text: string) => boolean;
}

/** Writes the symbols for a range of a string. */
export type KeyPart = (
  out: { bytes: Uint8Array; length: number; ordering: KeyOrdering },
  text: string,
  start: number,
  end: number,
) => void;

export interface KeyParts {
  /** Writes the texts and the numbers. The caller writes the symbol that closes them. */
  writeRuns: KeyPart;
  /** Writes the tie-breaks, as far as the options keep them. */
  writeTies: KeyPart;
}

/** Checked options, in the form that comparisons use. */
export interface Ordering extends KeyOrdering {
  alpha: Alpha;
  /** Whether the fast path applies: numbers are plain, and no user's function has to see each text. */
  canGlance: boolean;
}

/**
 * The part of an ordering that keys follow too. It holds no comparison, so that a bundle with keys alone holds none.
 */
export interface KeyOrdering {
  readNumber: NumberReader;
  /** Whether a number is just a run of digits, with no number format on. */
  plainNumbers: boolean;
  /** 1 if more leading zeros come later, -1 if they come sooner. */
  zeroOrder: number;
  eagerZeros: boolean;
  tieBreak: boolean;
  /** 1 if directories follow files, -1 if they precede them, 0 if they mix. */
  directoryOrder: number;
}

/** Compares two whole strings of one kind. */
export type StringOrder = (a: string, b: string, ordering: Ordering) => number;

/** Compares two texts, as a collator does. */
export type TextOrder = (a: string, b: string) => number;
