// What a search needs to know about the end of a typed text.

import { readInteger } from '../../scan/numbers';
import type { Alphabet } from '../order/alphabet';
import type { NfdPart } from '../order/clusters';
import { ClusterReader } from '../order/reader';

/** No contraction is longer than this. */
const LONGEST_CONTRACTION = 32;

/**
 * A mark that has no primary weight, and moves in front of all other marks. That can break a contraction such as
 * Croatian `dž`.
 */
const LOWEST_MARK = '\u0334';

const spelled = (codePoints: number[]): string => codePoints.map((point) => String.fromCodePoint(point)).join('');

/** Gives the text in NFD, and the same with the rest of each contraction that its end has begun. */
export function completionsOf(text: string, alphabet: Alphabet): string[] {
  const parts = [...text].flatMap((character) => alphabet.characterOf(character.codePointAt(0)!).nfdParts());
  let stemLength = parts.length;
  while (parts[stemLength - 1]?.markClass) stemLength--;
  // A later mark can move in front of the last ones. If those count as letters, only what precedes them is settled.
  const marks = parts.slice(stemLength);
  const countsAsLetter = ({ codePoint }: NfdPart): boolean => alphabet.characterOf(codePoint).primaries.length > 0;
  if (marks.length > LONGEST_CONTRACTION || marks.some(countsAsLetter)) parts.length = stemLength;

  const rests = parts
    .slice(-2 * LONGEST_CONTRACTION)
    .flatMap(({ matches }, n, end) => matches.map(({ after }) => missingFrom(end.slice(n + 1), after)));
  const settled = spelled(parts.map(({ codePoint }) => codePoint));
  return [...new Set(['', ...rests.map(spelled)])].flatMap((rest) => [settled + rest, settled + rest + LOWEST_MARK]);
}

/**
 * What the typed parts lack of a contraction. Marks can come in any order, but any other part that differs rules it
 * out.
 */
function missingFrom(typed: NfdPart[], contraction: number[]): number[] {
  const missing = [...contraction];
  for (const { codePoint, markClass } of typed) {
    const place = missing.indexOf(codePoint);
    if (markClass === 0 && place !== 0) return [];
    if (place >= 0) missing.splice(place, 1);
  }
  return missing;
}

export function endsLikeNumber(text: string, alphabet: Alphabet): boolean {
  const reader = new ClusterReader(alphabet);
  reader.open(text, 0, text.length, readInteger, false);
  let last = 0;
  for (let primary; (primary = reader.nextPrimary());) last = primary;
  return last === alphabet.zero.primaries[0];
}
