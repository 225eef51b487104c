// The hashes of commits in a label. Read as numbers and words, `c41d07e2a` would be release candidate 41.

import { isDigit } from '../kinds/ascii-numbers';
import { CAPITAL_A, DIGIT_ZERO } from '../scan/units';

/**
 * A run of hexadecimal digits up to the end of its word. `git describe` puts a `g` before a hash. Jenkins puts `.v`
 * there, and a `_` after each `a` and `b`.
 */
const HEXADECIMAL = /(?:\.v(?:[\dc-f]|[ab]_?){7,64}|g?[\da-f]{7,64})(?![a-z\d])/g;

/** These are hexadecimal by chance: a number with one letter after it, a date, and the name of a signature scheme. */
const LOOKALIKE = /^(?:\.v)?(?:\d+[a-f]?|[a-g]?(?:19|20)\d{6,}(?:[a-f]\d{0,2})?|\d{0,2}(?:feb|dec)\d+|ed25519)$/;

/**
 * Takes a text in lower case, and makes one word of each hash in it. To that end, the digits of a hash become the
 * capitals `A` to `J`, which keeps the order of hashes, and Jenkins's `_` becomes `K`.
 */
export function withHashesAsWords(text: string): string {
  return text.replace(HEXADECIMAL, (run, index: number) => {
    const end = index + run.length;
    return isHash(run, text.slice(Math.max(index - 2, 0), index), text.slice(end, end + 12)) ? inLetters(run) : run;
  });
}

function inLetters(hash: string): string {
  let word = '';
  for (let index = 0; index < hash.length; index++) {
    const unit = hash.charCodeAt(index);
    word += hash[index] === '_' ? 'K' : String.fromCharCode(isDigit(unit) ? CAPITAL_A + unit - DIGIT_ZERO : unit);
  }
  return word;
}

function isHash(run: string, before: string, after: string): boolean {
  const isWholeWord = run[0] === '.' || !/[a-z\d]$/.test(before);
  if (!isWholeWord) return false;
  // Flux and others tag an image with a hash and a Unix time, so there a short hash need not have a letter.
  if (run.length === 7 && /^-1\d{9}(?!\d)/.test(after)) return true;
  // The run may also hold a part of a dotted release, as in `1.0b123456` and `facade2.1`.
  const endsRelease = /\d\./.test(before) && /^\d\d?[abc]\d+$/.test(run);
  const startsRelease = /^\.\d/.test(after) && /^[a-g]+\d+$/.test(run);
  return !(endsRelease || startsRelease || LOOKALIKE.test(run));
}

/** Tells a hash from other words, in a text that `withHashesAsWords` gave. */
export const hasHash = (text: string): boolean => /[A-K]/.test(text);
