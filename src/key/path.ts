import { pieceEnd, segmentEnd, segmentRank } from '../kinds/path';
import { lengthOf, unitAt } from '../scan/characters';
import { BACKSLASH } from '../scan/units';
import type { KeyWriter } from './format';
import { writeFlags } from './ties';
import { END, writeByte, writeCount } from './writer';

const PIECE_END = 0x22;

export function writePathKey(out: KeyWriter, path: string): void {
  const backslashes: boolean[] = [];
  for (let start = 0, end; start <= lengthOf(path); start = end + 1) {
    end = segmentEnd(path, start);
    writeCount(out, segmentRank(path, start, end, out.rules));
    for (let piece = start, stop; piece <= end; piece = stop + 1) {
      stop = pieceEnd(path, piece);
      out.writeRuns(out, path, piece, stop);
      writeByte(out, stop < end ? PIECE_END : END);
    }
    out.writeTies(out, path, start, end);
    if (out.rules.tieBreak) backslashes.push(unitAt(path, end) === BACKSLASH);
  }
  writeByte(out, END);
  // Step 4 on the whole path: with all the segments identical, only the separators can differ.
  writeFlags(out, backslashes);
  writeByte(out, END);
}
