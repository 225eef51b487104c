// For sorting, a string is spelled in bytes whose plain order is that of the strings. A code is the bytes of one
// character or number, and its first byte tells how many follow.
//
// First byte: 0 to 3 ends and breaks, 4 to 69 characters that precede numbers, 70 to 123 numbers, from 124 the other
// characters.

import type { Ordering } from '../scan/ordering';

/** A code of up to three bytes. They stand at the top of the integer, and their count of bits at the bottom. */
export type SortCode = number;

/** How one part of a string turns into codes. */
export interface GuessedPart {
  /** A digest that decides before the characters of this part do. */
  groupOf?: (text: string) => number;
  /** Where this part starts and ends, if not where the string does. No bound lies inside a number or a code point. */
  startOf?: (text: string) => number;
  endOf?: (text: string) => number;
  /** The code of the character at `index`, or `NUMBER` if a number starts there. */
  codeAt: (text: string, index: number) => SortCode;
  /** The characters whose code depends on their neighbours, or that can be part of a number without being digits. */
  varying: string;
  /** The varying units whose code depends on all that follows, up to the next one of them. */
  farSighted?: number[];
  /** Whether strings whose digests differ are sure to be in the comparator's order. Only a first part is trusted so. */
  isExact: boolean;
}

/** Gives the parts of a kind's strings, which decide in turn. `plain` is how plain text is read. */
export type KindGuess = (plain: GuessedPart, texts: string[], ordering: Ordering) => GuessedPart[];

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

/** Collects the bytes that fall within one digest, and counts the others. */
export class Digest {
  bytes = 0;
  /** Where the next bytes go, in bits. It is negative while they belong to an earlier digest. */
  at = 0;

  /** Adds the bytes at the top of an integer. */
  add(bytes: number, bits: number): void {
    const { at } = this;
    // All ones if the bytes start in an earlier digest. A branch here would make V8 compile the reader twice.
    const isLate = at >> 31;
    if (at > -32 && at < 32) this.bytes |= (bytes << ((0 - at) & isLate)) >>> (at & ~isLate);
    this.at += bits;
  }
}
