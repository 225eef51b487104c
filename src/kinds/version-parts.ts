// Finds the parts of a version-like label by index: `name`, an optional `v`, `release`, `suffix`, `+build`.

import {
  charCodeAt,
  DIGIT,
  isWordCharacter,
  lengthOf,
  LETTER,
  traitsAt,
  traitsBefore,
  unitAt,
  widthOf,
} from '../scan/characters';
import { DOT, HYPHEN, PLUS, SPACE, TILDE, UNDERSCORE } from '../scan/units';
import { isDigit } from './ascii-numbers';

/** What makes a pre-release: a whole word, or a single letter before a digit. */
const STAGES = ['dev', 'alpha', 'beta', 'pre', 'preview', 'rc', 'cr', 'snapshot', 'a', 'b', 'c', 'm'];

// The tokens of a suffix, lowest first.
const DEV_TOKEN = 0;
export const END_TOKEN = 1;
export const NUMBER_TOKEN = 2;
export const WORD_TOKEN = 3;

/** Where the release starts: at the end of the label if that has no number. */
export function releaseStart(label: string): number {
  const length = lengthOf(label);
  let firstNumber = length;
  let index = 0;
  while (index < length) {
    // The fast path, for the long names of labels that are no versions.
    const unit = charCodeAt.call(label, index);
    if (unit < 0x80 && !isDigit(unit)) {
      index++;
      continue;
    }
    const traits = traitsAt(label, index);
    if (traits & DIGIT) {
      if (!isWordCharacter(traitsBefore(label, index)) || followsLeadingV(label, index)) return index;
      const end = endOfAll(label, index, DIGIT);
      if (continuesRelease(label, end)) return index;
      firstNumber = Math.min(firstNumber, index);
      index = end;
    } else {
      index += widthOf(traits);
    }
  }
  return firstNumber;
}

export function nameEnd(label: string, release: number): number {
  return release < lengthOf(label) && followsLeadingV(label, release) ? release - 1 : release;
}

function followsLeadingV(label: string, index: number): boolean {
  return index > 0 && hasAt(label, index - 1, 'v') && !isWordCharacter(traitsBefore(label, index - 1));
}

/** Whether a further `.number` follows the part of the release that ends at `index`. */
export function continuesRelease(label: string, index: number): boolean {
  return unitAt(label, index) === DOT && (traitsAt(label, index + 1) & DIGIT) !== 0;
}

/** 0 if the suffix makes a pre-release, and otherwise 1. */
export function releaseRank(label: string, suffix: number): number {
  const first = unitAt(label, suffix);
  if (first === HYPHEN || first === TILDE) return 0;
  const start = first === DOT || first === UNDERSCORE || first === SPACE ? suffix + 1 : suffix;
  for (let n = 0; n < STAGES.length; n++) if (hasStageAt(label, start, STAGES[n]!)) return 0;
  return 1;
}

/** Skips separators, up to the next token or the end of the suffix. */
export function tokenStart(label: string, index: number): number {
  while (index < lengthOf(label) && unitAt(label, index) !== PLUS) {
    const traits = traitsAt(label, index);
    if (traits & (DIGIT | LETTER)) break;
    index += widthOf(traits);
  }
  return index;
}

/** Which token starts at `index`, in the suffix that starts at `suffix`. */
export function tokenAt(label: string, index: number, suffix: number): number {
  const traits = traitsAt(label, index);
  if (traits & DIGIT) return NUMBER_TOKEN;
  if (!(traits & LETTER)) return END_TOKEN;
  // After a hyphen SemVer's rule holds, and `dev` is a word like any other.
  return unitAt(label, suffix) !== HYPHEN && hasStageAt(label, index, 'dev') ? DEV_TOKEN : WORD_TOKEN;
}

/** The end of the code points from `index` on that have the given flag. */
export function endOfAll(label: string, index: number, flag: number): number {
  for (let traits; (traits = traitsAt(label, index)) & flag;) index += widthOf(traits);
  return index;
}

function hasStageAt(label: string, index: number, stage: string): boolean {
  if (!hasAt(label, index, stage)) return false;
  const next = traitsAt(label, index + stage.length);
  return stage.length > 1 ? !(next & LETTER) : (next & DIGIT) !== 0;
}

/** Matches lower-case ASCII `letters` in either case. */
function hasAt(label: string, index: number, letters: string): boolean {
  for (let n = 0; n < letters.length; n++) {
    if ((unitAt(label, index + n) | 0x20) !== letters.charCodeAt(n)) return false;
  }
  return true;
}
