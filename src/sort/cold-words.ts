// The words of the cold way. A word is four ranks of a byte each, with zeros after the end of the string. Only ASCII has
// ranks. A number is `NUMBER` plus its length, and then its digits from the first that is not zero.

import { PUNCTUATION } from '../scan/fold';
import type { NextWord } from '../scan/rules';
import { BACKSLASH, CAPITAL_A, DIGIT_NINE, DIGIT_ZERO, DOT, SLASH, SMALL_A } from '../scan/units';

const SEGMENT_END = 1;
const PIECE_END = 2;
const FIRST_PUNCTUATION = 3;
const NUMBER = 50;
const FIRST_LETTER = 229;

/** The word of a value that is no string, or has come to something that has no rank. */
export const UNRANKED = -1;

export interface ColdWords {
  /** Gives the item's next word. It is one function on purpose: the engine warms each one apart. */
  next: NextWord;
  hasMetFolders: boolean;
}

export function createColdWords(values: unknown[], isPath: boolean): ColdWords {
  const ranks = new Uint8Array(0x80).fill(NUMBER, DIGIT_ZERO, DIGIT_NINE + 1);
  for (let n = 0; n < PUNCTUATION.length; n++) ranks[PUNCTUATION.charCodeAt(n)] = FIRST_PUNCTUATION + n;
  for (let n = 0; n < 26; n++) ranks[SMALL_A + n] = ranks[CAPITAL_A + n] = FIRST_LETTER + n;
  const plainDot = ranks[DOT]!;
  if (isPath) {
    ranks[SLASH] = ranks[BACKSLASH] = SEGMENT_END;
    ranks[DOT] = PIECE_END;
  }
  const cursors = new Int32Array(values.length);
  /** Where the number ends whose length was given last. */
  const numberEnds = new Int32Array(values.length);

  function next(item: number): number {
    const text = values[item];
    if (typeof text !== 'string') return UNRANKED;
    const { length } = text;
    let index = cursors[item]!;
    let word = 0;
    for (let shift = 24; shift >= 0 && index < length; shift -= 8) {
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
        if (unit >= 0x80 || rank >= FIRST_LETTER) return UNRANKED;
      } else if (rank <= PIECE_END) {
        unit = index < length ? text.charCodeAt(index) : 0;
        if (rank === 0 || unit >= 0x80) return UNRANKED;
        if (rank === SEGMENT_END) words.hasMetFolders = true;
        else if (ranks[unit] === NUMBER) rank = plainDot;
      }
      word |= rank << shift;
    }
    cursors[item] = index;
    return word;
  }

  const words = { next, hasMetFolders: false };
  return words;
}
