// The order of git tags, image tags and release files, which follow habits and no standard.

import { isDigit } from '../kinds/ascii-numbers';
import type { ParsedVersion, VersionScheme } from '../options/types';
import { charCodeAt, unitAt } from '../scan/characters';
import { DIGIT_ZERO, TILDE } from '../scan/units';
import { hasHash } from './hashes';
import { addMarker, addNumber, addWord, takeKey } from './key-buffer';
import { createScheme } from './scheme';
import { nameEnd, plainTag, releaseEnd, releaseStart, suffixEnd, tokenEnd, tokenStart } from './tag-parts';
import { END, isSureStage, LETTER, NUMBER, OTHER_WORD, rankOfWord, SKIPPED } from './tag-words';

// The markers of a name. A label that has no name follows all that have one. The markers of a suffix are its ranks.
const NAME_END = 0;
const NAME_NUMBER = 1;
const NAME_WORD = 2;
const NO_NAME = 3;

/**
 * The kind for git tags, image tags and release files. A pre-release precedes its release, and a variant or a patch
 * follows it. A label that is no version comes first.
 *
 * @example
 * sort(['1.4-p1', '1.4-alpine', 'v1.4', '1.4-rc1'], { kind: tag }); // => ['1.4-rc1', 'v1.4', '1.4-alpine', '1.4-p1']
 */
export const tag: VersionScheme = /* @__PURE__ */ createScheme('tag', keyOf, parseTag);

function keyOf(label: string): string {
  const text = plainTag(label);
  const release = releaseStart(text);
  if (release < 0) return '';
  addName(text, nameEnd(text, release));
  return takeKeyWithVersion(text, release);
}

/** Adds the release and the suffix of a plain tag to the key so far. Called alone, it gives a key with no name. */
export function takeKeyWithVersion(text: string, release: number): string {
  const suffix = releaseEnd(text, release);
  addRelease(text, release, suffix);
  addSuffix(text, suffix);
  return takeKey();
}

function addName(text: string, limit: number): void {
  for (let start, end = 0; (start = tokenStart(text, end, limit)) < limit;) {
    end = tokenEnd(text, start, limit);
    const first = unitAt(text, start);
    if (first === TILDE) continue;
    addMarker(isDigit(first) ? NAME_NUMBER : NAME_WORD);
    if (isDigit(first)) addNumber(text, start);
    // All hashes are the empty word here, or they would outrank the release in `main-5aa01cd-1925090000`.
    else addWord(text, start, hasHash(text.slice(start, end)) ? start : end);
  }
  addMarker(limit === 0 ? NO_NAME : NAME_END);
}

/** Parts that are 0 are left out at the end, since a missing part is 0. */
function addRelease(text: string, start: number, limit: number): void {
  for (let unit; limit > start && !(isDigit((unit = charCodeAt.call(text, limit - 1))) && unit !== DIGIT_ZERO);)
    limit--;
  while (start < limit) start = addNumber(text, start) + 1;
}

function addSuffix(text: string, suffix: number): void {
  const limit = suffixEnd(text, suffix);
  for (let start, end = suffix; (start = tokenStart(text, end, limit)) < limit;) {
    if (isDigit(charCodeAt.call(text, start))) {
      addMarker(NUMBER);
      end = addNumber(text, start);
      continue;
    }
    const rank = rankOf(text, start, (end = tokenEnd(text, start, limit)), suffix);
    if (rank !== SKIPPED) addMarker(rank);
    if (rank === OTHER_WORD || rank === LETTER) addWord(text, start, end);
  }
  addMarker(END);
}

/** The rank of the token from `start` up to `end`, in the suffix that starts at `suffix`. */
function rankOf(text: string, start: number, end: number, suffix: number): number {
  if (isDigit(unitAt(text, start))) return NUMBER;
  const token = text.slice(start, end);
  const isBeforeDigit = isDigit(unitAt(text, end));
  if (start === suffix && !isBeforeDigit && /^z?[a-z]$/.test(token)) return LETTER;
  const mayBeKnown = end - start > 1 || isBeforeDigit || token === '~';
  return mayBeKnown ? rankOfWord(token) : OTHER_WORD;
}

/** Some images have a variant `dev` or `devel`. With `hasDevVariant`, those words are read so if no number follows. */
export function parseTag(label: string, hasDevVariant = false): ParsedVersion | undefined {
  const text = plainTag(label);
  const release = releaseStart(text);
  if (release < 0) return undefined;
  const suffix = releaseEnd(text, release);
  const limit = suffixEnd(text, suffix);
  // Java marks an early-access build after the number of the build.
  let isPreRelease = /^\+\d+-ea\b/.test(text.slice(limit));
  let variant = limit;
  for (let start, end = suffix; (start = tokenStart(text, end, limit)) < limit;) {
    const rank = rankOf(text, start, (end = tokenEnd(text, start, limit)), suffix);
    if (variant < limit) isPreRelease ||= isSureStage(text.slice(start, end));
    else if (rank === OTHER_WORD || (hasDevVariant && isBareDev(text, start, end))) variant = start;
    else isPreRelease ||= rank !== SKIPPED && rank < END;
  }
  return {
    name: label.slice(0, nameEnd(text, release)),
    release: text.slice(release, suffix).split(/\D/).map(Number),
    isPreRelease,
    variant: label.slice(variant, limit),
  };
}

const isBareDev = (text: string, start: number, end: number): boolean =>
  /^dev(?:el)?$/.test(text.slice(start, end)) && !/^[-._]?\d/.test(text.slice(end, end + 2));
