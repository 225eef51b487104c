// The order of conda's `VersionOrder`. A label is `epoch!version+local`, and the epoch and the local version are
// optional.

import type { ParsedVersion, VersionScheme } from '../options/types';
import { type Item, keyOfList, listItem, numberItem, wordItem } from './padded-list';
import { ABOVE_NUMBERS, createScheme, isDigits, number, plainVersion, withoutOuterBlanks } from './scheme';

const VERSION = /^(?:(\d+)!)?([\w.*]+)(?:\+([\w.*]+))?$/;

/** conda puts any word before the release, but that of `2031a` or `1.1.1k` makes no pre-release. */
const PRE_RELEASE = /(?:^|[^a-z])(?:(?:dev|alpha|beta|pre|preview|rc)(?![a-z])|[abc]\d)/;

/**
 * The kind for conda packages. A label that is no such version comes first.
 *
 * @example
 * sort(['1!0.2', '1.3.post1', '1.3', '1.3k'], { kind: conda }); // => ['1.3k', '1.3', '1.3.post1', '1!0.2']
 */
export const conda: VersionScheme = /* @__PURE__ */ createScheme('conda', keyOf, parse);

/** The epoch, the version and the local version, in lower case. A label may have hyphens in place of underscores. */
function split(label: string): (string | undefined)[] {
  const text = withoutOuterBlanks(label);
  const match = VERSION.exec(text.includes('_') ? text : text.replace(/-/g, '_'));
  return match ? match.slice(1).map((part: string | undefined) => part?.toLowerCase()) : [];
}

function keyOf(label: string): string {
  const [epoch = '', version, local] = split(label);
  // An underscore at the very end is a word, which puts `1.1_` before `1.1a`.
  const parts = version?.split(/\.|_(?!$)/);
  const localParts = local?.split(/[._]/) ?? [];
  if (!parts || parts.includes('') || localParts.includes('')) return '';
  return number(epoch) + keyOfList(parts.map(itemOfPart)) + keyOfList(localParts.map(itemOfPart));
}

/** A part that starts with a word has a 0 before it. */
function itemOfPart(part: string): Item {
  return listItem((/^\d/.test(part) ? part : `0${part}`).match(/\d+|\*+|[^\d*]+/g)!.map(itemOfToken));
}

function itemOfToken(token: string): Item {
  if (token === 'post') return { side: 1, key: ABOVE_NUMBERS };
  // In capitals, `dev` precedes all other words but `*`.
  return isDigits(token) ? numberItem(token) : wordItem(token === 'dev' ? 'DEV' : token);
}

function parse(label: string): ParsedVersion | undefined {
  const [, version = ''] = split(label);
  return /\d/.test(version) && keyOf(label) ? plainVersion(version, PRE_RELEASE.test(version)) : undefined;
}
