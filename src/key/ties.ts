// Writes the tie-breaks of a key: case, leading zeros and code points. They only have to order strings whose runs are
// equal, such as `a1` and `A01`, so they record just what the runs leave out. A section with nothing to record is
// omitted, and its tag sorts above all that can come in its place.

import { CAPITAL, DIGIT, DROPPED, LETTER, traitsAt, unitAt, widthOf } from '../scan/characters';
import { leftScratch } from '../scan/numbers';
import { CAPITAL_A, CAPITAL_Z, DIGIT_ZERO } from '../scan/units';
import type { KeyOutput } from './format';
import { END, writeByte, writeCount, writeDirected } from './writer';

const FLAGS_TAG = 0x7e;
const ZEROS_TAG = 0x7d;
const SKIP = 0x22;
const NO_FLAGS = 0x22;
const FLAGS_PER_SYMBOL = 6;

export function writeTies(out: KeyOutput, folds: boolean, text: string, start: number, end: number): void {
  if (!out.ordering.tieBreak) return;
  // The fast path: most path segments have nothing to record.
  let index = start;
  while (index < end && isImplicit(unitAt(text, index))) index++;
  if (index === end && out.ordering.plainNumbers && out.ordering.zeroOrder > 0) return writeByte(out, END);

  if (folds) writeCapitals(out, text, start, end);
  writeZeros(out, text, start, end, ZEROS_TAG);
  writeCodePoints(out, folds, text, start, end);
}

/** ASCII other than a capital or a zero. */
const isImplicit = (unit: number): boolean =>
  unit < 0x80 && unit !== DIGIT_ZERO && (unit < CAPITAL_A || unit > CAPITAL_Z);

/** Case: a flag for each character of the texts. */
function writeCapitals(out: KeyOutput, text: string, index: number, end: number): void {
  const capitals: boolean[] = [];
  while (index < end) {
    const traits = traitsAt(text, index);
    const numeral = traits & LETTER ? undefined : out.ordering.readNumber(text, index, leftScratch);
    if (!numeral && !(traits & DROPPED)) capitals.push((traits & CAPITAL) !== 0);
    index = numeral ? numeral.end : index + widthOf(traits);
  }
  writeFlags(out, capitals);
}

/** Leading zeros: a count for each number. */
export function writeZeros(out: KeyOutput, text: string, index: number, end: number, tag: number): void {
  const { readNumber, eagerZeros, zeroOrder } = out.ordering;
  const zeros: number[] = [];
  while (index < end) {
    const traits = traitsAt(text, index);
    const numeral = traits & LETTER ? undefined : readNumber(text, index, leftScratch);
    if (numeral) zeros.push(numeral.zeros);
    index = numeral ? numeral.end : index + widthOf(traits);
  }
  // An omitted section sorts first, which is wrong where padded numbers come first.
  if (!eagerZeros && zeros.some((count) => count > 0 || zeroOrder < 0)) {
    writeByte(out, tag);
    for (const count of zeros) writeDirected(out, count, zeroOrder);
  }
}

/**
 * Code points. The earlier parts of the key imply the ASCII characters, and any other spelling in the place of one is a
 * higher code point. So only the others are written, with the length of each gap between them: a longer gap sorts
 * sooner.
 */
function writeCodePoints(out: KeyOutput, folds: boolean, text: string, index: number, end: number): void {
  const { ordering } = out;
  let gap = 0;
  // A formatted number has many ASCII spellings (+5, 5.0), so nothing is implied from the first one on.
  let isPastFormatted = false;
  while (index < end) {
    const traits = traitsAt(text, index);
    const codePoint = text.codePointAt(index)!;
    isPastFormatted ||= !ordering.plainNumbers && ordering.readNumber(text, index, leftScratch) !== undefined;
    const isImplied = codePoint < 0x80 || !(folds || traits & DIGIT);
    if (isImplied && !isPastFormatted) {
      gap++;
    } else {
      if (gap > 0) {
        writeByte(out, SKIP);
        writeDirected(out, gap, -1);
      }
      writeCount(out, codePoint);
      gap = 0;
    }
    index += widthOf(traits);
  }
  writeByte(out, END);
}

/** Writes flags up to the last that is set, several to a symbol with the first as the highest bit. */
export function writeFlags(out: KeyOutput, flags: boolean[]): void {
  const count = flags.lastIndexOf(true) + 1;
  if (count === 0) return;
  writeByte(out, FLAGS_TAG);
  for (let start = 0; start < count; start += FLAGS_PER_SYMBOL) {
    let bits = 0;
    for (let n = start; n < start + FLAGS_PER_SYMBOL; n++) bits = 2 * bits + (flags[n] ? 1 : 0);
    writeByte(out, NO_FLAGS + bits);
  }
  writeByte(out, END);
}
