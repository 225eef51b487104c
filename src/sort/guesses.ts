// How each kind of string turns into codes. A kind or an alpha order that has no guess here is sorted by its comparator.

import { segmentEnd, segmentRank } from '../kinds/path';
import type { KindName } from '../kinds/table';
import { nameEnd, releaseStart } from '../kinds/version-parts';
import { DIGIT, traitsAt, unitAt } from '../scan/characters';
import { leftScratch } from '../scan/numbers';
import type { Rules } from '../scan/rules';
import { BACKSLASH, DOT, HYPHEN, PLUS, SLASH, TILDE } from '../scan/units';
import { type Alphabet, createAlphabet } from './alphabets';
import { BEFORE_END, type Code, END, MAJOR_BREAK, MINOR_BREAK, NUMBER, rankedBreak } from './codes';

/** The parts of a string, which decide in turn. */
export type Guess = Part[];

export interface Part {
  /** Gives this part of a string, if it is not the whole. */
  cut?: (text: string) => string;
  /** The code of the character at `index`, or `NUMBER` if a number starts there. */
  codeAt: (text: string, index: number) => Code;
  /** The characters whose code depends on their neighbours, or that can be part of a number without being digits. */
  varying: string;
  /** Whether strings whose words differ in this part are sure to be in the comparator's order. */
  isExact: boolean;
  /** The varying characters whose code depends on all that follows, up to the next one of them. */
  farSighted?: string;
}

/** Makes the guess for the strings of a kind, given how plain text is read. */
type KindGuess = (plain: Part, rules: Rules, texts: string[]) => Guess;

const KIND_GUESSES: Partial<Record<KindName, KindGuess>> = {
  text: (plain) => [plain],
  path: guessPath,
  version: guessVersion,
};

const FORMAT_CHARACTERS = "+-\u2212.,_' \u00a0\u202feE";

export function createGuess(kind: KindName, rules: Rules, texts: string[]): Guess | undefined {
  const alphabet = createAlphabet(rules.alpha, texts);
  return alphabet && KIND_GUESSES[kind]?.(plainText(alphabet, rules), rules, texts);
}

function plainText({ codeOf, isExact }: Alphabet, { plainNumbers, readNumber, eagerZeros }: Rules): Part {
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

function guessPath(plain: Part, rules: Rules, paths: string[]): Guess {
  const ranksSegments = rules.directoryOrder !== 0;
  const rankAt = (path: string, start: number): number => segmentRank(path, start, segmentEnd(path, start), rules);
  const firstRank: Part = { ...plain, cut: (path) => `${rankAt(path, 0)}` };
  const segments: Part = {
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
  return ranksSegments ? [firstRank, segments] : [segments];
}

/** What follows the name is right for labels like those of SemVer, and near enough for most others. */
function guessVersion(plain: Part, _: Rules, labels: string[]): Guess {
  const nameOf = (label: string): string => label.slice(0, nameEnd(label, releaseStart(label)));
  const fromRelease: Part = {
    codeAt(label, index) {
      const unit = unitAt(label, index);
      return unit === PLUS ? END : unit === HYPHEN || unit === TILDE ? BEFORE_END : plain.codeAt(label, index);
    },
    varying: '',
    isExact: false,
  };
  if (labels.every((label) => traitsAt(label, 0) & DIGIT)) return [fromRelease];
  const name: Part = { ...plain, cut: nameOf };
  return [name, { ...fromRelease, cut: (label) => label.slice(releaseStart(label)) }];
}
