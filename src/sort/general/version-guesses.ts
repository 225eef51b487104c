// The guesses for the three kinds of version. Each is right for the usual labels, and near enough for most others.

import { digitsEnd, isDigit } from '../../kinds/ascii-numbers';
import { epochEnd, NON_LETTER, upstreamStart, weightAt } from '../../kinds/debian';
import { coreStart, endsIdentifier, isSemver } from '../../kinds/semver';
import { nameEnd, releaseStart } from '../../kinds/version-parts';
import { DIGIT, traitsAt, unitAt } from '../../scan/characters';
import { CAPITAL_A, DOT, HYPHEN, PLUS, SMALL_Z, SPACE, TILDE } from '../../scan/units';
import { aboveNumbers, BEFORE_END, END, MAJOR_BREAK, MINOR_BREAK, NUMBER } from '../shared/codes';
import type { GuessedPart, KindGuess } from './guesses';

export const guessVersion: KindGuess = (plain, labels) => {
  const fromRelease: GuessedPart = {
    codeAt(label, index) {
      const unit = unitAt(label, index);
      return unit === PLUS ? END : unit === HYPHEN || unit === TILDE ? BEFORE_END : plain.codeAt(label, index);
    },
    varying: '',
    isExact: false,
  };
  if (labels.every((label) => traitsAt(label, 0) & DIGIT)) return [fromRelease];
  const name: GuessedPart = { ...plain, endOf: (label) => nameEnd(label, releaseStart(label)) };
  return [name, { ...fromRelease, startOf: releaseStart }];
};

export const guessSemver: KindGuess = (plain, labels) => {
  const coreEnd = (label: string): number => label.search(/[-+]|$/);
  const isFirstHyphen = (label: string, index: number): boolean =>
    unitAt(label, index) === HYPHEN && label.lastIndexOf('-', index - 1) < 0;

  // This guess is not exact, since it has `1.0` before `1.0.0-rc`.
  const core: GuessedPart = { ...plain, startOf: coreStart, endOf: coreEnd, isExact: false };
  const preRelease: GuessedPart = {
    startOf: coreEnd,
    codeAt(label, index) {
      const unit = unitAt(label, index);
      if (unit === PLUS) return END;
      if (unit === DOT) return MINOR_BREAK;
      if (isFirstHyphen(label, index)) return BEFORE_END;
      const startsIdentifier = isDigit(unit) && (unitAt(label, index - 1) === DOT || isFirstHyphen(label, index - 1));
      const isNumber = startsIdentifier && endsIdentifier(unitAt(label, digitsEnd(label, index)));
      return isNumber ? NUMBER : aboveNumbers(Math.max(unit - HYPHEN, 0));
    },
    varying: '-0123456789',
    isExact: false,
  };
  if (labels.every(isSemver)) return [core, preRelease];
  const noVersion: GuessedPart = {
    ...plain,
    groupOf: (label) => Number(isSemver(label)),
    endOf: (label) => (isSemver(label) ? 0 : label.length),
  };
  return [noVersion, core, preRelease];
};

export const guessDebian: KindGuess = (plain) => {
  // This guess is not exact, since it has no epoch before an epoch of 0.
  const epoch: GuessedPart = { ...plain, endOf: (label) => epochEnd(upstreamStart(label)), isExact: false };
  const afterEpoch: GuessedPart = {
    startOf: upstreamStart,
    codeAt(label, index) {
      const unit = unitAt(label, index);
      if (isDigit(unit)) return NUMBER;
      if (unit === TILDE) return BEFORE_END;
      if (unit === HYPHEN) return MAJOR_BREAK;
      // The usual punctuation follows right after the letters, where a code takes one byte.
      const weight = weightAt(label, index, index + 1);
      const place = weight < NON_LETTER ? weight : SMALL_Z + Math.max(weight - NON_LETTER - SPACE, 1);
      return aboveNumbers(place - CAPITAL_A);
    },
    varying: '',
    isExact: false,
  };
  return [epoch, afterEpoch];
};
