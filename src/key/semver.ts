import { digitsEnd } from '../kinds/ascii-numbers';
import { CORE_PARTS, coreStart, endsIdentifier, isSemver, nextPart } from '../kinds/semver';
import { unitAt } from '../scan/characters';
import { DOT, HYPHEN } from '../scan/units';
import { type KeyWriter, writeTextKey } from './format';
import { writeDigits } from './numbers';
import { END, writeByte, writeCount } from './writer';

// What can follow the core or an identifier, lowest first.
const NO_MORE = 0;
const NUMBER = 1;
const WORD = 2;
const NO_PRE_RELEASE = 3;

export function writeSemverKey(out: KeyWriter, label: string): void {
  const isVersion = isSemver(label);
  writeCount(out, isVersion ? 1 : 0);
  if (isVersion) writePrecedence(out, label);
  if (!isVersion || out.ordering.tieBreak) writeTextKey(out, label);
}

function writePrecedence(out: KeyWriter, label: string): void {
  let index = coreStart(label);
  for (let part = 0; part < CORE_PARTS; part++) {
    const end = digitsEnd(label, index);
    writeDigits(out, label, index, end);
    index = nextPart(label, end);
  }
  if (unitAt(label, index) !== HYPHEN) return writeCount(out, NO_PRE_RELEASE);
  do index = writeIdentifier(out, label, index + 1);
  while (unitAt(label, index) === DOT);
  writeCount(out, NO_MORE);
}

/** Writes what starts at the given place, and gives the place where it ends. */
function writeIdentifier(out: KeyWriter, label: string, index: number): number {
  const end = digitsEnd(label, index);
  if (endsIdentifier(unitAt(label, end))) {
    writeCount(out, NUMBER);
    writeDigits(out, label, index, end);
    return end;
  }
  writeCount(out, WORD);
  for (; !endsIdentifier(unitAt(label, index)); index++) writeByte(out, unitAt(label, index));
  writeByte(out, END);
  return index;
}
