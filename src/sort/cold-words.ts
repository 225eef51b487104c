// The words of the cold way. A word is six ranks of a byte each, with zeros after the end of the string. Only ASCII has
// ranks. A number is `NUMBER` plus its length, and then its digits from the first that is not zero.

import { PUNCTUATION } from '../scan/fold';
import type { NextWord } from '../scan/rules';
import { BACKSLASH, CAPITAL_A, DIGIT_NINE, DIGIT_ZERO, DOT, SLASH, SMALL_A } from '../scan/units';

const SEGMENT_END = 1;
const PIECE_END = 2;
const FIRST_PUNCTUATION = 3;
const NUMBER = 50;
const FIRST_LETTER = 229;

/** The upper half of the pair of a value that is no string, or has come to something that has no rank. */
export const UNRANKED = -1;

export interface ColdWords {
  /** Two for each place in the order. They make its pair: a word in the six upper bytes, and an item in the two lower. */
  halves: Int32Array;
  /** Writes the item with its next word. */
  writePair(place: number, item: number): void;
  hasMetFolders?: boolean;
}

/** Those words have four bytes, so the lowest of the six only tells whether there are more. */
export function fromExactWords(nextWord: NextWord, count: number): ColdWords {
  const halves = new Int32Array(2 * count);
  function writePair(place: number, item: number): void {
    const word = (halves[2 * place + 1] = nextWord(item));
    halves[2 * place] = ((word & 0xff) << 16) | item;
  }
  return { halves, writePair };
}

interface AsciiWords extends ColdWords {
  values: unknown[];
  ranks: Uint8Array;
  /** The rank of a dot that ends no piece of a path. */
  plainDot: number;
  /** The same memory as `halves`. */
  bytes: Uint8Array;
  cursors: Int32Array;
  /** For each item, where the number ends whose length was given last. */
  numberEnds: Int32Array;
}

export function createColdWords(values: unknown[], isPath: boolean): AsciiWords {
  const ranks = new Uint8Array(0x80).fill(NUMBER, DIGIT_ZERO, DIGIT_NINE + 1);
  for (let n = 0; n < PUNCTUATION.length; n++) ranks[PUNCTUATION.charCodeAt(n)] = FIRST_PUNCTUATION + n;
  for (let n = 0; n < 26; n++) ranks[SMALL_A + n] = ranks[CAPITAL_A + n] = FIRST_LETTER + n;
  const plainDot = ranks[DOT]!;
  if (isPath) {
    ranks[SLASH] = ranks[BACKSLASH] = SEGMENT_END;
    ranks[DOT] = PIECE_END;
  }
  const halves = new Int32Array(2 * values.length);
  return {
    halves,
    writePair: writeAsciiPair,
    hasMetFolders: false,
    values,
    ranks,
    plainDot,
    bytes: new Uint8Array(halves.buffer),
    cursors: new Int32Array(values.length),
    numberEnds: new Int32Array(values.length),
  };
}

/** It is one function on purpose: the engine warms each one apart. */
function writeAsciiPair(this: AsciiWords, place: number, item: number): void {
  const { halves, values, ranks, plainDot, bytes, cursors, numberEnds } = this;
  const text = values[item];
  const head = 2 * place + 1;
  halves[head - 1] = item;
  halves[head] = 0;
  if (typeof text !== 'string') return void (halves[head] = UNRANKED);
  const { length } = text;
  // A branch that the engine has never run must do no work, or its first run would throw the compiled code away.
  let mark = 0;
  let index = cursors[item]!;
  for (let byte = 8 * place + 7, itemByte = byte - 6; byte > itemByte && index < length; byte--) {
    let unit = text.charCodeAt(index++);
    let rank = unit < 0x80 ? ranks[unit]! : 0;
    if (rank === NUMBER && index <= numberEnds[item]!) {
      rank = unit;
    } else if (rank === NUMBER) {
      let end = --index;
      for (; unit >= DIGIT_ZERO && unit <= DIGIT_NINE; unit = ++end < length ? text.charCodeAt(end) : 0) {
        if (unit === DIGIT_ZERO && index === end) index++;
      }
      numberEnds[item] = end;
      rank += end - index;
      // What follows could be a digit of another script.
      if (unit >= 0x80 || rank >= FIRST_LETTER) mark = UNRANKED;
    } else if (rank === 0) {
      mark = UNRANKED;
    } else if (rank < NUMBER) {
      // Only a path's dot needs the next unit. All punctuation comes here, so that the branch has run before a late dot.
      unit = index < length ? text.charCodeAt(index) : 0;
      if (unit >= 0x80) mark = UNRANKED;
      else if (ranks[unit] === NUMBER && rank === PIECE_END) rank = plainDot;
      if (rank === SEGMENT_END) this.hasMetFolders = true;
    }
    bytes[byte] = rank;
  }
  halves[head] |= mark;
  cursors[item] = index;
}
