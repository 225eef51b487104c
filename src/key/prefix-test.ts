// Whether a name starts with a typed text, whatever its case and the accents that the order ignores.

import type { SortKeyOptions } from '../options/types';
import { createKeyWriter, keyFunction } from './sort-key';
import { HIGHEST, writeByte } from './writer';

/** How many units a contraction can reach, with room for the marks among its letters. */
const REACH_OF_CONTRACTIONS = 8;

export function createPrefixTest(
  given: string,
  alpha: SortKeyOptions['alpha'],
  isPath: boolean,
): (name: string) => boolean {
  const withSlashes = (text: string): string => (isPath ? text.replace(/\\/g, '/') : text);
  const lettersOf = createLetterKey(alpha);
  const typed = withSlashes(given);
  const [lowered, letters] = [typed.toLowerCase(), lettersOf(typed)];

  /** The typed text may stop inside a contraction of the name, such as Czech `ch`. Then some start has its letters. */
  function hasStartWithLetters(name: string): boolean {
    // Longer starts have longer keys, except within a contraction. So halving finds the place to within one of those.
    // A start is longer than the typed text only by what the order ignores, such as accents.
    let place = 0;
    for (let high = Math.min(name.length, 4 * typed.length + REACH_OF_CONTRACTIONS); place < high;) {
      const middle = (place + high) >> 1;
      if (lettersOf(name.slice(0, middle)).length < letters.length) place = middle + 1;
      else high = middle;
    }
    const last = Math.min(place + REACH_OF_CONTRACTIONS, name.length - 1);
    for (let length = Math.max(place - REACH_OF_CONTRACTIONS, 1); length <= last; length++) {
      if (lettersOf(name.slice(0, length)) === letters) return true;
    }
    return false;
  }

  return (value) => {
    const name = withSlashes(value);
    if (name.startsWith(typed) || name.toLowerCase().startsWith(lowered)) return true;
    return lettersOf(name).startsWith(letters) || (typeof alpha === 'object' && hasStartWithLetters(name));
  };
}

/** Makes keys that tell only the letters and the digits of a text, so that case and accents make no difference. */
function createLetterKey(alpha: SortKeyOptions['alpha']): (text: string) => string {
  const key = keyFunction((out, text) => {
    out.writeRuns(out, text, 0, text.length);
    // A key would lose the lowest symbols at its end.
    writeByte(out, HIGHEST);
  }, createKeyWriter({ alpha }));
  // The NUL makes each digit a number of its own, so that the key of `1` starts that of `12`, and not that of `01`.
  return (text) => key(text.replace(/\p{Nd}/gu, '$&\0')).slice(0, -1);
}
