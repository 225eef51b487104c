// Numbers as symbols, in order of value and at any length.

import { zerosEnd } from '../kinds/ascii-numbers';
import { DIGIT, digitOf, traitsAt, widthOf } from '../scan/characters';
import type { Numeral } from '../scan/numbers';
import { DIGIT_ZERO } from '../scan/units';
import type { KeyOutput } from './format';
import { END, GROUP_DIGITS, HIGHEST, mirror, trim, writeByte, writeCount, writeDirected, type Writer } from './writer';

const SIGN_OF_ZERO = 0x23;

/** Writes a number among the runs, in the form that the number formats and `eagerZeros` call for. */
export function writeNumber(out: KeyOutput, text: string, numeral: Numeral): void {
  const { ordering } = out;
  if (ordering.plainNumbers) writeInteger(out, text, numeral);
  else writeDecimal(out, text, numeral);
  if (ordering.eagerZeros) writeDirected(out, numeral.zeros, ordering.zeroOrder);
}

/** Writes a plain digit run as one count, or if it is too long for that as its length and a count for each group. */
export function writeInteger(
  out: Writer,
  text: string,
  { magnitude, from }: Pick<Numeral, 'magnitude' | 'from'>,
): void {
  if (magnitude > GROUP_DIGITS) {
    writeByte(out, HIGHEST);
    writeCount(out, magnitude);
  }
  let group = 0;
  for (let index = from, taken = 0; taken < magnitude; taken++) {
    if (taken > 0 && taken % GROUP_DIGITS === 0) {
      writeCount(out, group);
      group = 0;
    }
    const traits = traitsAt(text, index);
    group = group * 10 + digitOf(traits);
    index += widthOf(traits);
  }
  writeCount(out, group);
}

/** The same for the ASCII digits from `start` up to `end`. */
export function writeDigits(out: Writer, text: string, start: number, end: number): void {
  const from = zerosEnd(text, start, end);
  writeInteger(out, text, { magnitude: end - from, from });
}

/** Writes a number in any format as its sign, magnitude and digits. */
function writeDecimal(out: Writer, text: string, { sign, magnitude, from, to }: Numeral): void {
  writeByte(out, SIGN_OF_ZERO + sign);
  if (sign === 0) return;
  const start = out.length;
  if (magnitude < 0) writeByte(out, END);
  writeDirected(out, Math.abs(magnitude), magnitude);
  for (let index = from; index < to;) {
    const traits = traitsAt(text, index);
    if (traits & DIGIT) writeByte(out, DIGIT_ZERO + digitOf(traits));
    index += widthOf(traits);
  }
  // 1.5 is 1.50. This stops at the first digit, which is never zero.
  trim(out, DIGIT_ZERO, start);
  writeByte(out, END);
  if (sign < 0) mirror(out, start);
}
