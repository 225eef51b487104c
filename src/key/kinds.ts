// The key of each kind, mirroring the comparisons in kinds/. No key is the start of another.

import { pieceEnd, segmentEnd, segmentRank } from '../kinds/path';
import type { KindName } from '../kinds/table';
import {
  continuesRelease,
  END_TOKEN,
  nameEnd,
  NUMBER_TOKEN,
  releaseRank,
  releaseStart,
  runEnd,
  tokenAt,
  tokenStart,
  WORD_TOKEN,
} from '../kinds/version-parts';
import { lengthOf, LETTER, unitAt } from '../scan/characters';
import { leftScratch, readInteger } from '../scan/numbers';
import { BACKSLASH } from '../scan/units';
import type { KeyFormat, KeyWriter } from './format';
import { writeInteger } from './numbers';
import { writeRuns } from './runs';
import { writeFlags, writeTies } from './ties';
import { END, writeByte, writeCount } from './writer';

export const KEY_FORMATS: Record<KindName, KeyFormat> = {
  text: writeTextKey,
  path: writePathKey,
  version: writeVersionKey,
};

const PIECE_END = 0x22;

export function writeTextKey(out: KeyWriter, text: string): void {
  writeText(out, text, 0, lengthOf(text));
  if (out.rules.tieBreak) writeTies(out, text, 0, lengthOf(text));
}

function writeText(out: KeyWriter, text: string, start: number, end: number): void {
  writeRuns(out, text, start, end);
  writeByte(out, END);
}

function writePathKey(out: KeyWriter, path: string): void {
  const backslashes: boolean[] = [];
  for (let start = 0, end; start <= lengthOf(path); start = end + 1) {
    end = segmentEnd(path, start);
    writeCount(out, segmentRank(path, start, end, out.rules));
    for (let piece = start, stop; piece <= end; piece = stop + 1) {
      stop = pieceEnd(path, piece);
      writeRuns(out, path, piece, stop);
      writeByte(out, stop < end ? PIECE_END : END);
    }
    if (out.rules.tieBreak) {
      writeTies(out, path, start, end);
      backslashes.push(unitAt(path, end) === BACKSLASH);
    }
  }
  writeByte(out, END);
  // Step 4 on the whole path: with all the segments identical, only the separators can differ.
  writeFlags(out, backslashes);
  writeByte(out, END);
}

function writeVersionKey(out: KeyWriter, label: string): void {
  const release = releaseStart(label);
  writeText(out, label, 0, nameEnd(label, release));
  const suffix = writeRelease(out, label, release);
  writeCount(out, releaseRank(label, suffix));
  writeSuffix(out, label, suffix);
  if (out.rules.tieBreak) writeTextKey(out, label);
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
      end = runEnd(label, start, LETTER);
      if (token === WORD_TOKEN) writeText(out, label, start, end);
    }
  }
}
