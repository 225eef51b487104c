// The guess for each kind of string. An alpha order that has no codes is sorted by its comparator.

import type { KindName } from '../kinds/names';
import { segmentEnd, segmentRank } from '../kinds/path';
import { DIGIT, traitsAt, unitAt } from '../scan/characters';
import { digitValue } from '../scan/digits';
import { NUMBER_INSIDES, NUMBER_STARTS } from '../scan/formats';
import { leftScratch } from '../scan/numbers';
import type { CharacterCodes, Ordering } from '../scan/ordering';
import { BACKSLASH, DOT, SLASH } from '../scan/units';
import { createCharacterCodes } from './character-codes';
import { type GuessedPart, type KindGuess, MAJOR_BREAK, MINOR_BREAK, NUMBER, rankedBreak } from './codes';
import { guessDebian, guessSemver, guessVersion } from './version-guesses';

const KIND_GUESSES: Record<KindName, KindGuess> = {
  text: (plain) => [plain],
  path: guessPath,
  version: guessVersion,
  semver: guessSemver,
  debian: guessDebian,
};

/** A version scheme needs no guess, since `sort` reads its keys. Each symbol is a byte. */
export const KEY: GuessedPart = { codeAt: (key, index) => (unitAt(key, index) << 24) | 8, varying: '', isExact: true };

export function createGuess(kind: KindName, ordering: Ordering, texts: string[]): GuessedPart[] | undefined {
  const codes = createCharacterCodes(ordering.alpha, texts);
  return codes && KIND_GUESSES[kind](plainText(codes, ordering), texts, ordering);
}

function plainText(
  { codeOf, isExact }: CharacterCodes,
  { plainNumbers, readNumber, eagerZeros }: Ordering,
): GuessedPart {
  return {
    codeAt(text, index) {
      const codePoint = text.codePointAt(index)!;
      const isNumber = plainNumbers ? digitValue(codePoint) >= 0 : readNumber(text, index, leftScratch);
      return isNumber ? NUMBER : codeOf(codePoint);
    },
    varying: plainNumbers ? '' : NUMBER_STARTS + NUMBER_INSIDES,
    // No digest tells of leading zeros.
    isExact: isExact && !eagerZeros,
  };
}

function guessPath(plain: GuessedPart, paths: string[], ordering: Ordering): GuessedPart[] {
  const ranksSegments = ordering.directoryOrder !== 0;
  const rankAt = (path: string, start: number): number => segmentRank(path, start, segmentEnd(path, start), ordering);
  const segments: GuessedPart = {
    groupOf: ranksSegments ? (path) => rankAt(path, 0) : undefined,
    codeAt(path, index) {
      const unit = unitAt(path, index);
      if (unit === SLASH || unit === BACKSLASH)
        return ranksSegments ? rankedBreak(rankAt(path, index + 1)) : MAJOR_BREAK;
      return unit === DOT && !(traitsAt(path, index + 1) & DIGIT) ? MINOR_BREAK : plain.codeAt(path, index);
    },
    varying: plain.varying + (ranksSegments ? './\\' : '.'),
    // The digests would interleave the contents of two folders that tie, such as `A/` and `a/`.
    isExact: plain.isExact && !paths.some((path) => path.includes('/') || path.includes('\\')),
    farSighted: ranksSegments ? [SLASH, BACKSLASH] : undefined,
  };
  return [segments];
}
