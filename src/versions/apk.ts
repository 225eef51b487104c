// The order of apk-tools 3. A label is numbers with dots, and then perhaps a letter, suffixes such as `_rc1`, the hash
// of a commit after `~`, and a revision such as `-r1`.

import type { ParsedVersion, VersionScheme } from '../options/types';
import { createScheme, marker, number, plainVersion, word } from './scheme';

/** The rank of each marker is its place here. Those in capitals stand for other things than the word of a suffix. */
const RANKS = [
  'alpha',
  'beta',
  'pre',
  'rc',
  'END',
  'REVISION',
  'HASH',
  'SUFFIX NUMBER',
  'cvs',
  'svn',
  'git',
  'hg',
  'p',
  'LETTER',
  'LEADING ZERO',
];

/** Older releases of Alpine have a number after the letter, as in `1.9.5p2`. */
const VERSION = /^(\d(?:[\d.]*\d)?)(?:([a-z])(\d*))?(_[_a-z\d]*)?(?:~([\da-fA-F]+))?(?:-r(\d+))?$/;

/**
 * The kind for Alpine packages. A label that is no such version comes first.
 *
 * @example
 * sort(['2.3_p1-r0', '2.3-r0', '2.3_rc1-r1'], { kind: apk }); // => ['2.3_rc1-r1', '2.3-r0', '2.3_p1-r0']
 */
export const apk: VersionScheme = /* @__PURE__ */ createScheme('apk', keyOf, parse);

const markerOf = (name: string): string => marker(RANKS.indexOf(name));

function keyOf(label: string): string {
  const [, release, letter, afterLetter, suffixes = '', hash, revision] = VERSION.exec(label) ?? [];
  if (!release || release.includes('..')) return '';
  let key = '';
  // After the first part, one with a leading zero compares as text, as the digits of a fraction do.
  for (const part of release.split('.'))
    key += key && part[0] === '0' ? markerOf('LEADING ZERO') + word(part) : number(part);
  if (letter) key += markerOf('LETTER') + word(letter) + (afterLetter ? number(afterLetter) : '');
  for (const suffix of suffixes.split('_').slice(1)) {
    const [, name = '', digits] = /^([a-z]+)(\d*)$/.exec(suffix) ?? [];
    if (!RANKS.includes(name)) return '';
    key += markerOf(name) + (digits ? markerOf('SUFFIX NUMBER') + number(digits) : '');
  }
  if (hash) key += markerOf('HASH') + word(hash);
  if (revision) key += markerOf('REVISION') + number(revision);
  return key + markerOf('END');
}

function parse(label: string): ParsedVersion | undefined {
  return keyOf(label) ? plainVersion(label, /_(?:alpha|beta|pre|rc)/.test(label)) : undefined;
}
