import type { UnitOrder } from './glance';
import type { NumberReader } from './numbers';

/** Compares `a` from `i` up to `aEnd` with `b` from `j` up to `bEnd`. No bound lies inside a number or a code point. */
export type RangeOrder = (
  a: string,
  i: number,
  aEnd: number,
  b: string,
  j: number,
  bEnd: number,
  rules: Rules,
) => number;

/** An alpha order: how the texts between the numbers compare. */
export interface Alpha {
  /** Step 1. */
  compareRuns: RangeOrder;
  /** Steps 2 to 4, for ranges that step 1 found equal. */
  compareTies: RangeOrder;
  /** How the fast path ranks two units, unless it is by their folded ranks. */
  compareUnits?: UnitOrder;
}

/** Checked options, in the form that comparisons and keys use. */
export interface Rules {
  alpha: Alpha;
  /** The two readers differ only when a number or a bigint is compared with a string. */
  readLeft: NumberReader;
  readRight: NumberReader;
  /** Whether the fast path applies: numbers are plain digit runs, and no user's function has to see each text. */
  canGlance: boolean;
  /** 1 if more leading zeros come later, -1 if they come sooner. */
  zeroOrder: number;
  eagerZeros: boolean;
  tieBreak: boolean;
  /** 1 if directories follow files, -1 if they precede them, 0 if they mix. */
  directoryOrder: number;
}
