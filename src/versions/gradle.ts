// The order of Gradle's comparator for versions.

import type { VersionScheme } from '../options/types';
import { parseArtifact } from './artifact';
import { createScheme, isDigits, marker, number, word } from './scheme';

/**
 * The rank of each marker is its place here. The two in capitals are for any other word and for the end of the label.
 */
const RANKS = ['dev', 'WORD', 'rc', 'snapshot', 'final', 'ga', 'release', 'sp', 'END'];

/** A number, a word, or the empty part before a separator that follows no other part. */
const PART = /(\d+|[^-_.+\d]+)[-_.+]?|[-_.+]/g;

/**
 * The kind for versions as Gradle orders them. Any string is a label.
 *
 * @example
 * sort(['1.0', '1.0-rc1', '1.0-jre', '1.0-dev'], { kind: gradle }); // => ['1.0-dev', '1.0-jre', '1.0-rc1', '1.0']
 */
export const gradle: VersionScheme = /* @__PURE__ */ createScheme('gradle', keyOf, parseArtifact);

function keyOf(label: string): string {
  let key = '';
  for (let match; (match = PART.exec(label));) {
    const part = match[1] ?? '';
    key += isDigits(part) ? number(part) : keyOfWord(part);
  }
  return key + marker(RANKS.indexOf('END'));
}

function keyOfWord(part: string): string {
  const rank = RANKS.indexOf(part.toLowerCase());
  return rank < 0 ? marker(RANKS.indexOf('WORD')) + word(part) : marker(rank);
}
