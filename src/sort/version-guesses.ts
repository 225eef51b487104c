// The guesses for the three kinds of version. Each is right for the usual labels, and near enough for most others.

import { digitsEnd, isDigit } from '../kinds/ascii-numbers';
import { epochEnd, NON_LETTER, upstreamStart, weightAt } from '../kinds/debian';
import { coreStart, endsIdentifier, isSemver } from '../kinds/semver';
import { nameEnd, releaseStart } from '../kinds/version-parts';
import { DIGIT, traitsAt, unitAt } from '../scan/characters';
import { CAPITAL_A, DOT, HYPHEN, PLUS, SMALL_Z, SPACE, TILDE } from '../scan/units';
import { aboveNumbers, BEFORE_END, END, MAJOR_BREAK, MINOR_BREAK, NUMBER } from './codes';
import type { KindGuess, Part } from './part';

export const guessVersion: KindGuess = (plain, labels) => {
  const fromRelease: Part = {
    codeAt(label, index) {
      const unit = unitAt(label, index);
      return unit === PLUS ? END : unit === HYPHEN || unit === TILDE ? BEFORE_END : plain.codeAt(label, index);
    },
    varying: '',
    isExact: false,
  };
  if (labels.every((label) => traitsAt(label, 0) & DIGIT)) return [fromRelease];
  const name: Part = { ...plain, cut: (label) => label.slice(0, nameEnd(label, releaseStart(label))) };
  return [name, { ...fromRelease, cut: (label) => label.slice(releaseStart(label)) }];
};

export const guessSemver: KindGuess = (plain, labels) => {
  const coreEnd = (label: string): number => label.search(/[-+]|$/);
  // It is not exact, since it has `1.0` before `1.0.0-rc`.
  const core: Part = { ...plain, cut: (label) => label.slice(coreStart(label), coreEnd(label)), isExact: false };
  const preRelease: Part = {
    cut: (label) => label.slice(coreEnd(label)),
    codeAt(suffix, index) {
      const unit = unitAt(suffix, index);
      if (unit === PLUS) return END;
      if (unit === DOT) return MINOR_BREAK;
      if (unit === HYPHEN && index === 0) return BEFORE_END;
      const startsIdentifier = index === 1 || (index > 1 && unitAt(suffix, index - 1) === DOT);
      const isNumber = startsIdentifier && endsIdentifier(unitAt(suffix, digitsEnd(suffix, index)));
      return isNumber ? NUMBER : aboveNumbers(Math.max(unit - HYPHEN, 0));
    },
    varying: '-0123456789',
    isExact: false,
  };
  if (labels.every(isSemver)) return [core, preRelease];
  return [{ ...plain, cut: (label) => (isSemver(label) ? '1' : `0 ${label}`) }, core, preRelease];
};

export const guessDebian: KindGuess = (plain) => {
  const epoch: Part = { ...plain, cut: (label) => label.slice(0, epochEnd(upstreamStart(label))) || '0' };
  const afterEpoch: Part = {
    cut: (label) => label.slice(upstreamStart(label)),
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
