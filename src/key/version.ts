import {
  continuesRelease,
  END_TOKEN,
  nameEnd,
  NUMBER_TOKEN,
  releaseRank,
  releaseStart,
  endOfAll,
  tokenAt,
  tokenStart,
  WORD_TOKEN,
} from '../kinds/version-parts';
import { LETTER } from '../scan/characters';
import { leftScratch, readInteger } from '../scan/numbers';
import { type KeyWriter, writeText, writeTextKey } from './format';
import { writeInteger } from './numbers';
import { END, writeByte, writeCount } from './writer';

export function writeVersionKey(out: KeyWriter, label: string): void {
  const release = releaseStart(label);
  writeText(out, label, 0, nameEnd(label, release));
  const suffix = writeRelease(out, label, release);
  writeCount(out, releaseRank(label, suffix));
  writeSuffix(out, label, suffix);
  if (out.ordering.tieBreak) writeTextKey(out, label);
}

/** Returns where the suffix starts. */
function writeRelease(out: KeyWriter, label: string, index: number): number {
  // A missing part is 0, so parts that are 0 at the end are left out.
  let significantLength = out.length;
  for (let part = readInteger(label, index, leftScratch); part;) {
    writeInteger(out, label, part);
    if (part.sign) significantLength = out.length;
    index = part.end;
    part = continuesRelease(label, index) ? readInteger(label, index + 1, leftScratch) : undefined;
  }
  out.length = significantLength;
  writeByte(out, END);
  return index;
}

function writeSuffix(out: KeyWriter, label: string, suffix: number): void {
  for (let end = suffix; ;) {
    const start = tokenStart(label, end);
    const token = tokenAt(label, start, suffix);
    writeCount(out, token);
    if (token === END_TOKEN) return;
    if (token === NUMBER_TOKEN) {
      const numeral = readInteger(label, start, leftScratch)!;
      writeInteger(out, label, numeral);
      end = numeral.end;
    } else {
      end = endOfAll(label, start, LETTER);
      if (token === WORD_TOKEN) writeText(out, label, start, end);
    }
  }
}
