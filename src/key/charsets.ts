// How the characters of each alpha order are written. Common ones take one symbol.

import { DIGIT, DROPPED, rankOf, traitsOf } from '../scan/characters';
import { DIGIT_RANK, SYMBOL_RANK } from '../scan/fold';
import { DIGIT_NINE, DIGIT_ZERO, SPACE } from '../scan/units';
import { type CountCode, writeByte, writeCount, type Writer } from './writer';

export interface KeyCharset {
  /** Whether case and accents are left out of the runs, and only break ties. */
  folds: boolean;
  /** The symbol that a number starts with. */
  number: number;
  /** Writes a code point that is not a digit. */
  write: (out: Writer, codePoint: number) => void;
  /** For each ASCII code, its symbol if it takes just one and cannot start a number; otherwise 0. */
  singles: Uint8Array;
}

// `!` and `"` are not free for characters, since they end a text and a piece of a path segment.
const CONTROL = 0x23;
const SPACE_SYMBOL = 0x24;

const SPACE_RANK = 6;
const OTHER_SYMBOL = 0x45;
const FOLDED_NUMBER = 0x46;
const FOLDED_A = 0x47;
const FOLDED_BEYOND_ASCII: CountCode = { first: 0x61, leads: [0, 21, 7, 2] };

const ORDINAL_NUMBER = 0x34;
const ORDINAL_BEYOND_TILDE: CountCode = { first: 0x7a, leads: [0, 0, 3, 2] };

function writeFolded(out: Writer, codePoint: number): void {
  const traits = traitsOf(codePoint);
  if (traits & DROPPED) return;
  const rank = rankOf(traits);
  if (rank < SPACE_RANK) writeEscaped(out, CONTROL, rank);
  else if (rank < SYMBOL_RANK) writeByte(out, SPACE_SYMBOL + rank - SPACE_RANK);
  else if (rank < DIGIT_RANK) writeEscaped(out, OTHER_SYMBOL, rank - SYMBOL_RANK);
  else if (rank < DIGIT_RANK + 0x80) writeByte(out, FOLDED_A + rank - DIGIT_RANK - 0x61);
  else writeCount(out, rank - DIGIT_RANK - 0x80, FOLDED_BEYOND_ASCII);
}

function writeOrdinal(out: Writer, codePoint: number): void {
  if (codePoint < SPACE) writeEscaped(out, CONTROL, codePoint);
  else if (codePoint < DIGIT_ZERO) writeByte(out, SPACE_SYMBOL + codePoint - SPACE);
  else if (codePoint < 0x7f) writeByte(out, ORDINAL_NUMBER + codePoint - DIGIT_NINE);
  else writeCount(out, codePoint - 0x7f, ORDINAL_BEYOND_TILDE);
}

function writeEscaped(out: Writer, escape: number, value: number): void {
  writeByte(out, escape);
  writeCount(out, value);
}

export function foldedCharset(plainNumbers: boolean): KeyCharset {
  return { folds: true, number: FOLDED_NUMBER, write: writeFolded, singles: findSingles(writeFolded, plainNumbers) };
}

export function ordinalCharset(plainNumbers: boolean): KeyCharset {
  return {
    folds: false,
    number: ORDINAL_NUMBER,
    write: writeOrdinal,
    singles: findSingles(writeOrdinal, plainNumbers),
  };
}

function findSingles(write: KeyCharset['write'], plainNumbers: boolean): Uint8Array {
  const numberStarts = plainNumbers ? '' : '+-.,';
  const out = { bytes: new Uint8Array(4), length: 0 };
  return new Uint8Array(0x80).map((_, code) => {
    if (traitsOf(code) & DIGIT || numberStarts.includes(String.fromCharCode(code))) return 0;
    out.length = 0;
    write(out, code);
    return out.length === 1 ? out.bytes[0]! : 0;
  });
}
