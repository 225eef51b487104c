// Names and variants in the one spelling that all the labels of a series share. The functions take what `plainTag` gave.

import { hasHash } from '../hashes';
import { isSureStage, rankOfWord, PATCH, REVISION, SKIPPED } from '../tag-words';

/** Any hash is this word. */
const HASH = '#';

/** Case, separators and leading zeros do not count, so `OpenSSL_FIPS` and `openssl-fips` are the same. */
function wordsOf(text: string): string[] {
  const tokens = text.match(/\d+|[a-zA-K\x80-\uffff]+/g) ?? [];
  return tokens.map((token) => (hasHash(token) ? HASH : token.replace(/^0+(?=\d)/, '')));
}

export function spellName(text: string): string {
  const name = wordsOf(text).join(' ');
  return /^(?:r|rel|releases?|v|ver|version)$/.test(name) ? '' : name;
}

/** One short hash in sixteen has no letter, or one at its end. On its own it passes for a number, unless that is a date. */
const HASH_LIKE_A_NUMBER = /-(?!(?:19|20)\d{6}\b)[\da-f]{7,9}(?![a-zA-K\d])/g;

export const withEqualHashes = (text: string): string =>
  text.replace(/[a-zA-K]+/g, (word) => (hasHash(word) ? 'A' : word));

/** A date or a long number with the numbers that follow it, or the time of day after a release that is a date. */
const TIME = /(?:(?:19|20)\d\d[-._]\d\d[-._]\d\d|\d{6}|^t\d\d)(?:[-\d._:t]*\dz?)?/g;

/** A word with its numbers, as in `alpine3.19`, `ubuntu-22.04` and `gke.100`. */
const WORD_WITH_NUMBERS = /([a-zA-K\x80-\uffff]+)([^a-zA-K\x80-\uffff]*)/g;

/** The numbers after these words count builds. */
const COUNTED_WORD = /^(?:b|build|dev|ls|revision)$/;

/** So does a lone number after a dot, and one that is padded with zeros: `gke.100`, `redhat-00001`. */
const COUNTER = /^\.\d+(?!\.?\d)|^.?00\d/;

/** Gives the variant that starts at `start` in a suffix, without what changes from one build to the next. */
export function spellVariant(suffix: string, start = 0): string {
  if (!suffix) return '';
  const hash = suffix.search(HASH_LIKE_A_NUMBER);
  const variant = suffix.slice(hash >= 0 && hash < start ? hash : start);
  const timeless = variant.replace(HASH_LIKE_A_NUMBER, '-A').replace(TIME, ' ');
  return wordsOf(timeless.replace(/\bk3s\d+/, 'k3s').replace(WORD_WITH_NUMBERS, withoutCounter)).join(' ');
}

function withoutCounter(both: string, word: string, numbers: string): string {
  const rank = rankOfWord(word);
  // These may follow any variant, just as they follow a plain release. But here `u22` is short for Ubuntu 22.
  if (isSureStage(word) || rank === REVISION || rank === SKIPPED || (rank === PATCH && word !== 'u')) return ' ';
  return hasHash(word) || COUNTED_WORD.test(word) || COUNTER.test(numbers) ? `${word} ` : both;
}
