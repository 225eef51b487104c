// The guess for each kind of string. A kind or an alpha order that has none is sorted by its comparator.

import { segmentEnd, segmentRank } from '../kinds/path';
import type { KindName } from '../kinds/table';
import { DIGIT, traitsAt, unitAt } from '../scan/characters';
import { leftScratch } from '../scan/numbers';
import type { Rules } from '../scan/rules';
import { BACKSLASH, DOT, SLASH } from '../scan/units';
import { type CharacterCodes, createCharacterCodes } from './character-codes';
import { MAJOR_BREAK, MINOR_BREAK, NUMBER, rankedBreak } from './codes';
import type { Guess, KindGuess, Part } from './part';
import { guessDebian, guessSemver, guessVersion } from './version-guesses';

const KIND_GUESSES: Partial<Record<KindName, KindGuess>> = {
  text: (plain) => [plain],
  path: guessPath,
  version: guessVersion,
  semver: guessSemver,
  debian: guessDebian,
};

const FORMAT_CHARACTERS = "+-\u2212.,_' \u00a0\u202feE";

export function createGuess(kind: KindName, rules: Rules, texts: string[]): Guess | undefined {
  const codes = createCharacterCodes(rules.alpha, texts);
  return codes && KIND_GUESSES[kind]?.(plainText(codes, rules), texts, rules);
}

function plainText({ codeOf, isExact }: CharacterCodes, { plainNumbers, readNumber, eagerZeros }: Rules): Part {
  return {
    codeAt(text, index) {
      const isNumber = traitsAt(text, index) & DIGIT || (!plainNumbers && readNumber(text, index, leftScratch));
      return isNumber ? NUMBER : codeOf(text.codePointAt(index)!);
    },
    varying: plainNumbers ? '' : FORMAT_CHARACTERS,
    // No word tells of leading zeros.
    isExact: isExact && !eagerZeros,
  };
}

function guessPath(plain: Part, paths: string[], rules: Rules): Guess {
  const ranksSegments = rules.directoryOrder !== 0;
  const rankAt = (path: string, start: number): number => segmentRank(path, start, segmentEnd(path, start), rules);
  const segments: Part = {
    groupOf: ranksSegments ? (path) => rankAt(path, 0) : undefined,
    codeAt(path, index) {
      const unit = unitAt(path, index);
      if (unit === SLASH || unit === BACKSLASH)
        return ranksSegments ? rankedBreak(rankAt(path, index + 1)) : MAJOR_BREAK;
      return unit === DOT && !(traitsAt(path, index + 1) & DIGIT) ? MINOR_BREAK : plain.codeAt(path, index);
    },
    varying: plain.varying + (ranksSegments ? './\\' : '.'),
    // The words would interleave the contents of two folders that tie, such as `A/` and `a/`.
    isExact: plain.isExact && !paths.some((path) => path.includes('/') || path.includes('\\')),
    farSighted: ranksSegments ? '/\\' : undefined,
  };
  return [segments];
}
