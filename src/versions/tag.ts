// The order of git tags, image tags and release files, which follow habits and no standard.

import { isDigit } from '../kinds/ascii-numbers';
import type { ParsedVersion, VersionScheme } from '../options/types';
import { charCodeAt, unitAt } from '../scan/characters';
import { DIGIT_ZERO, TILDE } from '../scan/units';
import { addMarker, addNumber, addWord, takeKey } from './key-buffer';
import { createScheme } from './scheme';
import { nameEnd, plainTag, releaseEnd, releaseStart, suffixEnd, tokenEnd, tokenStart } from './tag-parts';

// The markers of a name. A label that has no name follows all that have one.
const NAME_END = 0;
const NAME_NUMBER = 1;
const NAME_WORD = 2;
const NO_NAME = 3;

/** The markers of a suffix start with one for each of these rows. */
const PRE_RELEASE_WORDS = [
  '~ dev devel develop nightly canary next experimental insiders',
  'alpha a',
  'beta b',
  'milestone m',
  'pre prerelease preview ea eap',
  'rc cr c',
  'snapshot',
];
const END = 7;
const OTHER_WORD = 8;
const NUMBER = 9;
const REVISION = 10;
const LETTER = 11;
const PATCH = 12;
const SKIPPED = -1;

let ranksOfWords: Map<string, number> | undefined;

function listRanks(): Map<string, number> {
  const ranked = (words: string, rank: number) => words.split(' ').map((each) => [each, rank] as const);
  return new Map([
    ...PRE_RELEASE_WORDS.flatMap(ranked),
    ...ranked('r rev', REVISION),
    ...ranked('p pl patch post sp u update fix hotfix', PATCH),
    ...ranked('final ga release stable', SKIPPED),
  ]);
}

/**
 * The kind for git tags, image tags and release files. A pre-release precedes its release, and a variant or a patch
 * follows it. A label that is no version comes first.
 *
 * @example
 * sort(['1.4-p1', '1.4-alpine', 'v1.4', '1.4-rc1'], { kind: tag }); // => ['1.4-rc1', 'v1.4', '1.4-alpine', '1.4-p1']
 */
export const tag: VersionScheme = /* @__PURE__ */ createScheme('tag', keyOf, parse);

function keyOf(label: string): string {
  const text = plainTag(label);
  const release = releaseStart(text);
  if (release < 0) return '';
  const suffix = releaseEnd(text, release);
  addName(text, nameEnd(text, release));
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
    (isDigit(first) ? addNumber : addWord)(text, start, end);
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
  return mayBeKnown ? ((ranksOfWords ??= listRanks()).get(token) ?? OTHER_WORD) : OTHER_WORD;
}

function parse(label: string): ParsedVersion | undefined {
  const text = plainTag(label);
  const release = releaseStart(text);
  if (release < 0) return undefined;
  const suffix = releaseEnd(text, release);
  const limit = suffixEnd(text, suffix);
  let isPreRelease = false;
  let start;
  for (let end = suffix; (start = tokenStart(text, end, limit)) < limit;) {
    const rank = rankOf(text, start, (end = tokenEnd(text, start, limit)), suffix);
    if (rank === OTHER_WORD) break;
    isPreRelease ||= rank !== SKIPPED && rank < END;
  }
  return {
    name: label.slice(0, nameEnd(text, release)),
    release: text.slice(release, suffix).split(/\D/).map(Number),
    isPreRelease,
    variant: label.slice(start, limit),
  };
}
