import { digitsEnd } from '../kinds/ascii-numbers';
import { END_WEIGHT, epochEnd, NON_LETTER, TILDE_WEIGHT, upstreamEnd, upstreamStart, weightAt } from '../kinds/debian';
import { lengthOf } from '../scan/characters';
import { type KeyWriter, writeTextKey } from './format';
import { writeDigits } from './numbers';
import { writeByte, writeCount } from './writer';

// A letter is written as itself, which puts it between the last two of these.
const TILDE_SYMBOL = 0x21;
const TEXT_END = 0x22;
const NON_LETTER_TAG = 0x7b;

export function writeDebianKey(out: KeyWriter, label: string): void {
  const start = upstreamStart(label);
  const end = upstreamEnd(label);
  writeDigits(out, label, 0, epochEnd(start));
  writePart(out, label, start, end);
  writePart(out, label, end + 1, lengthOf(label));
  if (out.ordering.tieBreak) writeTextKey(out, label);
}

/**
 * Only the first text can be empty, so an empty text at the end stands for the endless empty texts and zeros that
 * follow a part.
 */
function writePart(out: KeyWriter, label: string, index: number, end: number): void {
  do {
    const digits = writeText(out, label, index, end);
    index = digitsEnd(label, digits);
    writeDigits(out, label, digits, index);
  } while (index < end);
  writeByte(out, TEXT_END);
}

/** Writes the text at `index`, up to the next digit, and gives the place where it ends. */
function writeText(out: KeyWriter, label: string, index: number, end: number): number {
  for (
    let weight;
    (weight = weightAt(label, index, end)) !== END_WEIGHT;
    index += weight - NON_LETTER > 0xffff ? 2 : 1
  ) {
    if (weight < NON_LETTER) {
      writeByte(out, weight === TILDE_WEIGHT ? TILDE_SYMBOL : weight);
    } else {
      writeByte(out, NON_LETTER_TAG);
      writeCount(out, weight - NON_LETTER);
    }
  }
  writeByte(out, TEXT_END);
  return index;
}
