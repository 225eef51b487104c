// Steps 2 to 4 as symbols. They only have to order strings that step 1 found equal, so they record just what step 1
// left out. A section with nothing to record is omitted, and its tag sorts above all that can come in its place.

import { CAPITAL, DIGIT, DROPPED, traitsAt, widthOf } from '../scan/characters';
import { leftScratch, readInteger } from '../scan/numbers';
import { END, trim, writeByte, writeCount, writeDirected, type Writer } from './writer';

const CAPITALS_TAG = 0x7e;
const ZEROS_TAG = 0x7d;
const SKIP = 0x22;
const NO_FLAGS = 0x22;
const FLAGS_PER_SYMBOL = 6;

export function writeTies(out: Writer, text: string, start: number, end: number): void {
  if (out.alphabet.folds) writeCapitals(out, text, start, end);
  if (!out.rules.eagerZeros) writeZeros(out, text, start, end);
  writeCodePoints(out, text, start, end);
}

/** Step 2: a flag for each character of the texts, dropped marks aside. */
function writeCapitals(out: Writer, text: string, index: number, end: number): void {
  const section = out.length;
  writeByte(out, CAPITALS_TAG);
  for (let count = 0; index < end;) {
    const traits = traitsAt(text, index);
    const numeral = out.rules.readLeft(text, index, leftScratch);
    if (!numeral && !(traits & DROPPED)) writeFlag(out, count++, (traits & CAPITAL) !== 0);
    index = numeral ? numeral.end : index + widthOf(traits);
  }
  closeFlags(out, section + 1);
  if (out.length === section + 2) out.length = section;
}

/** Step 3: a count for each number. */
function writeZeros(out: Writer, text: string, index: number, end: number): void {
  const { readLeft, zeroOrder } = out.rules;
  const section = out.length;
  // An omitted section sorts first, which is wrong where padded numbers come first.
  let isNeeded = zeroOrder < 0;
  writeByte(out, ZEROS_TAG);
  while (index < end) {
    const numeral = readLeft(text, index, leftScratch);
    if (numeral) {
      writeDirected(out, numeral.zeros, zeroOrder);
      isNeeded ||= numeral.zeros > 0;
    }
    index = numeral ? numeral.end : index + 1;
  }
  if (!isNeeded) out.length = section;
}

/**
 * Step 4. The earlier steps imply the ASCII characters, and any other spelling in the place of one is a higher code
 * point. So only the others are written, with the length of each gap between them: a longer gap sorts sooner.
 */
function writeCodePoints(out: Writer, text: string, index: number, end: number): void {
  const { rules, alphabet } = out;
  let gap = 0;
  // A formatted number has many ASCII spellings (+5, 5.0), so nothing is implied from the first one on.
  let isPastFormatted = false;
  while (index < end) {
    const traits = traitsAt(text, index);
    const codePoint = text.codePointAt(index)!;
    isPastFormatted ||= rules.readLeft !== readInteger && rules.readLeft(text, index, leftScratch) !== undefined;
    const isImplied = codePoint < 0x80 || !(alphabet.folds || traits & DIGIT);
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

/** Appends the flag at `position` to a list of flags, packed with the first as the highest bit. */
export function writeFlag(out: Writer, position: number, isSet: boolean): void {
  const place = position % FLAGS_PER_SYMBOL;
  if (place === 0) writeByte(out, NO_FLAGS);
  if (isSet) out.bytes[out.length - 1]! += 1 << (FLAGS_PER_SYMBOL - 1 - place);
}

export function closeFlags(out: Writer, start: number): void {
  trim(out, NO_FLAGS, start);
  writeByte(out, END);
}
