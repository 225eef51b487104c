// The guess for each kind of string. An alpha order that has no codes is sorted by its comparator.

import type { KindName } from '../../kinds/names';
import { segmentEnd, segmentRank } from '../../kinds/path';
import { DIGIT, traitsAt, unitAt } from '../../scan/characters';
import { digitValue } from '../../scan/digits';
import { NUMBER_INSIDES, NUMBER_STARTS } from '../../scan/formats';
import { leftScratch } from '../../scan/numbers';
import type { Ordering } from '../../scan/ordering';
import { BACKSLASH, DOT, SLASH } from '../../scan/units';
import { type CharacterCodes, createCharacterCodes } from '../shared/character-codes';
import { MAJOR_BREAK, MINOR_BREAK, NUMBER, rankedBreak, type SortCode } from '../shared/codes';
import { guessDebian, guessSemver, guessVersion } from './version-guesses';

/** How one part of a string turns into codes. */
export interface GuessedPart {
  /** A digest that decides before the characters of this part do. */
  groupOf?: (text: string) => number;
  /** Where this part starts and ends, if not where the string does. No bound lies inside a number or a code point. */
  startOf?: (text: string) => number;
  endOf?: (text: string) => number;
  /** The code of the character at `index`, or `NUMBER` if a number starts there. */
  codeAt: (text: string, index: number) => SortCode;
  /** The characters whose code depends on their neighbours, or that can be part of a number without being digits. */
  varying: string;
  /** The varying units whose code depends on all that follows, up to the next one of them. */
  farSighted?: number[];
  /** Whether strings whose digests differ are sure to be in the comparator's order. Only a first part is trusted so. */
  isExact: boolean;
}

/** Gives the parts of a kind's strings, which decide in turn. `plain` is how plain text is read. */
export type KindGuess = (plain: GuessedPart, texts: string[], ordering: Ordering) => GuessedPart[];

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
