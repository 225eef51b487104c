// For sorting, a string is spelled in bytes whose plain order is that of the strings. A code is the bytes of one
// character or number, and its first byte tells how many follow.
//
// First byte: 0 to 3 ends and breaks, 4 to 69 characters that precede numbers, 70 to 123 numbers, from 124 the other
// characters.

import type { Alpha } from '../../scan/ordering';

/** A code of up to three bytes. They stand at the top of the integer, and their count of bits at the bottom. */
export type SortCode = number;

/** How the light way spells characters. It knows nothing of a character's neighbours. */
export interface UnitCodes {
  /** The code of a code point that is not part of a number. */
  codeOf: (codePoint: number) => SortCode;
  /** A misfit is a character whose code may misplace a text. The comparator checks the texts that have one of these. */
  misfits: Set<number>;
}

/** What a collation gives `sort`. A cluster is a character, or several that belong together, such as Czech `ch`. */
export interface Clusters {
  /** The cluster that starts at `index`. It stops short of `end` and of any digit. */
  at: (text: string, index: number, end: number) => ClusterSymbols;
  /** False if some cluster takes in a number or the separator of a path, which `at` does not follow. */
  stayWithinTexts: boolean;
  /** The codes for the light way, unless that way would be the slower one for these texts. */
  unitCodesFor: (texts: string[]) => UnitCodes | undefined;
}

export interface ClusterSymbols {
  /** What a key holds for it. */
  symbols: Uint8Array;
  /** In UTF-16 units. */
  length: number;
  /** Whether it is one character that nothing after it can join. */
  standsAlone: boolean;
}

export const clustersOf = (alpha: Alpha & { clusters?: Clusters }): Clusters | undefined => alpha.clusters;

export const BIT_COUNT = 0xff;

/** Precedes even the end of a string, as the hyphen of a pre-release does. */
export const BEFORE_END: SortCode = 8;
export const END: SortCode = (1 << 24) | 8;
/** The end of a large part of a string, such as the segment of a path, and of a small part within that. */
export const MAJOR_BREAK: SortCode = (2 << 24) | 8;
export const MINOR_BREAK: SortCode = (3 << 24) | 8;

// These have no bits. They tell the reader what to do in place of giving it bytes.
export const IGNORED: SortCode = 0;
/** A number starts here. */
export const NUMBER: SortCode = 0x100;
/** The collation has to look at the character together with its neighbours. */
export const CLUSTER: SortCode = 0x200;

/** The bytes that the code of a number can start with. */
export const FIRST_NUMBER_BYTE = 70;
export const LAST_NUMBER_BYTE = 123;

/** The code of the character that has this rank, from 0, among those that precede numbers. */
export function belowNumbers(rank: number): SortCode {
  return rank < 48 ? ((4 + rank) << 24) | 8 : ((52 << 24) + ((rank - 48) << 8)) | 24;
}

/** The code of the character that has this rank, from 0, among those that follow numbers. */
export function aboveNumbers(rank: number): SortCode {
  if (rank < 80) return ((124 + rank) << 24) | 8;
  if (rank < 80 + 35 * 256) return ((204 << 24) + ((rank - 80) << 16)) | 16;
  return ((239 << 24) + ((rank - 80 - 35 * 256) << 8)) | 24;
}

/** The code of a separator that tells by a rank from 0 to 255 what comes after it. */
export function rankedBreak(rank: number): SortCode {
  return (MAJOR_BREAK & ~BIT_COUNT) | (rank << 16) | 16;
}

/** Added to the symbols that a collation has for a character, this puts them above the numbers. */
export const SYMBOL_TO_BYTE = 124 - 0x24;

/** To sort pairs of an item and a digest, the engine needs 64-bit integers that have their upper half second. */
const engineCanSort = (): boolean =>
  typeof BigInt64Array === 'function' && new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
export const ENGINE_CAN_SORT = /* @__PURE__ */ engineCanSort();
