import type { UnitOrder } from './glance';
import type { NumberReader } from './numbers';

/** Step 1. */
export const RUNS = 1;
/** Steps 2 to 4. They are asked for alone only where step 1 is known to find no difference. */
export const TIES = 2;
export const ALL_STEPS = 3;

/** Compares `a` from `aStart` up to `aEnd` with a like range of `b`. No bound lies inside a number or a code point. */
export type Scanner = (
  a: string,
  aStart: number,
  aEnd: number,
  b: string,
  bStart: number,
  bEnd: number,
  rules: Rules,
  steps: number,
) => number;

/** An alpha order: how the texts between the numbers compare. */
export interface Alpha {
  scan: Scanner;
  /** For the fast path. */
  compareUnits: UnitOrder;
  /** A collator's order of single characters, from which `sort` can guess that of texts. */
  compareCharacters?: TextOrder;
  /** A collation's codes for `sort`. */
  clusters?: Clusters;
}

/** What a collation gives the core. */
export interface CollationParts extends Alpha, KeyParts {
  /**
   * Other starts that the keys of longer texts can have. In Czech, `Mic` can go on to `Mich`, which has the letter `ch` and
   * so sorts elsewhere.
   */
  completionsOf: (text: string) => string[];
  /** Whether the text ends in the weight that all numbers start with, as `k₀` does. */
  endsLikeNumber: (text: string) => boolean;
}

/** A cluster is a character, or several that a collation has to look up together, such as Czech `ch`. */
export interface Clusters {
  /** The cluster that starts at `index`. It stops short of `end` and of any digit. */
  at: (text: string, index: number, end: number) => ClusterSymbols;
  /** False if some cluster takes in a number or the separator of a path, which `at` does not follow. */
  stayWithinTexts: boolean;
}

export interface ClusterSymbols {
  /** What a key holds for it. */
  symbols: Uint8Array;
  /** In UTF-16 units. */
  length: number;
  /** Whether it is one character that nothing after it can join. */
  standsAlone: boolean;
}

/** Writes the symbols for a range of a string. */
export type KeyPart = (
  out: { bytes: Uint8Array; length: number; rules: KeyRules },
  text: string,
  start: number,
  end: number,
) => void;

export interface KeyParts {
  /** Step 1. The caller writes the symbol that closes it. */
  writeRuns: KeyPart;
  /** Steps 2 to 4, as far as the rules keep them. */
  writeTies: KeyPart;
}

/** Checked options, in the form that comparisons use. */
export interface Rules extends KeyRules {
  alpha: Alpha;
  /** Whether the fast path applies: numbers are plain, and no user's function has to see each text. */
  canGlance: boolean;
}

/** The part of them that keys follow too. It holds no comparison, so that a bundle with keys alone holds none. */
export interface KeyRules {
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
export type StringOrder = (a: string, b: string, rules: Rules) => number;

/** Compares two texts, as a collator does. */
export type TextOrder = (a: string, b: string) => number;
