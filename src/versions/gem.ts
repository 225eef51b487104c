// The order of `Gem::Version` in RubyGems.

import type { ParsedVersion, VersionScheme } from '../options/types';
import { keyOfList, numberItem, wordItem } from './padded-list';
import { createScheme, isDigits, plainVersion, withoutOuterBlanks } from './scheme';

/** A number, parts after dots, and then perhaps a hyphen and parts that may hold more hyphens. */
const VERSION = /^(?:\d+(?:\.[a-z\d.]*[a-z\d])?(?:-[a-z\d-](?:[a-z\d.-]*[a-z\d-])?)?)?$/i;

/**
 * The kind for Ruby gems. A label that is no such version comes first.
 *
 * @example
 * sort(['6.2.1', '6.2.1.x', '6.2.1.rc2'], { kind: gem }); // => ['6.2.1.rc2', '6.2.1.x', '6.2.1']
 */
export const gem: VersionScheme = /* @__PURE__ */ createScheme('gem', keyOf, parse);

function keyOf(label: string): string {
  const text = withoutOuterBlanks(label);
  if (!VERSION.test(text) || text.includes('..')) return '';
  const tokens = text.replace(/-/g, '.pre.').match(/\d+|[a-z]+/gi) ?? [];
  const items = tokens.map((token) => (isDigits(token) ? numberItem(token) : wordItem(token)));
  // Zeros before the first word do not count, so `1.0.a` is `1.a`.
  const firstWord = items.findIndex(({ side }) => side < 0);
  let firstZero = firstWord;
  while (items[firstZero - 1]?.side === 0) firstZero--;
  items.splice(firstZero, firstWord - firstZero);
  return keyOfList(items);
}

function parse(label: string): ParsedVersion | undefined {
  const text = withoutOuterBlanks(label);
  return text && keyOf(text) ? plainVersion(text, /[a-z-]/i.test(text)) : undefined;
}
