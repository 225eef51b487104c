import { pieceEnd, segmentEnd, segmentRank } from '../kinds/path';
import { lengthOf, unitAt } from '../scan/characters';
import { BACKSLASH } from '../scan/units';
import type { KeyWriter } from './format';
import { writeFlags } from './ties';
import { END, writeByte, writeCount } from './writer';

const PIECE_END = 0x22;

export function writePathKey(out: KeyWriter, path: string): void {
  const backslashes = writeSegments(out, path, lengthOf(path) + 1);
  writeByte(out, END);
  // Last, the code points of the whole path decide: with all the segments identical, only the separators can differ.
  if (out.ordering.tieBreak) writeFlags(out, backslashes);
  writeByte(out, END);
}

/** What the keys of all longer paths start with. The last segment, at `nameStart`, may go on or become a directory. */
export function writePathStart(out: KeyWriter, path: string, nameStart: number): void {
  writeSegments(out, path, nameStart);
  if (!out.ordering.directoryOrder) writeSegmentRuns(out, path, nameStart, lengthOf(path));
}

/** Writes those that start before `limit`, and tells which of them a backslash follows. */
function writeSegments(out: KeyWriter, path: string, limit: number): boolean[] {
  const backslashes: boolean[] = [];
  for (let start = 0, end; start < limit; start = end + 1) {
    end = segmentEnd(path, start);
    writeSegmentRuns(out, path, start, end);
    writeByte(out, END);
    out.writeTies(out, path, start, end);
    backslashes.push(unitAt(path, end) === BACKSLASH);
  }
  return backslashes;
}

function writeSegmentRuns(out: KeyWriter, path: string, start: number, end: number): void {
  writeCount(out, segmentRank(path, start, end, out.ordering));
  for (let piece = start, stop; piece <= end; piece = stop + 1) {
    stop = pieceEnd(path, piece);
    out.writeRuns(out, path, piece, stop);
    if (stop < end) writeByte(out, PIECE_END);
  }
}
