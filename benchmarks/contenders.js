// Each contender takes a list and gives a new, sorted one. Peers run with their default options.

import { compare, comparePaths, compareVersions, createComparator, sort } from 'alphadecimal';
import alphanumSort from 'alphanum-sort';
import { compareVersions as peerCompareVersions } from 'compare-versions';
import javascriptNaturalSort from 'javascript-natural-sort';
import naturalCompare from 'natural-compare';
import { orderBy } from 'natural-orderby';
import semver from 'semver';
import stringNaturalCompare from 'string-natural-compare';

const by = (comparator) => (list) => list.slice().sort(comparator);

export const LOCALES = ['en', 'sv', 'cs', 'hu'];
export const collatorName = (locale) => (locale === 'en' ? 'Intl.Collator' : `Intl.Collator ${locale}`);

export const PEERS = {
  'string-natural-compare': by(stringNaturalCompare),
  'natural-compare': by(naturalCompare),
  'natural-orderby': (list) => orderBy(list),
  'javascript-natural-sort': by(javascriptNaturalSort),
  'alphanum-sort': (list) => alphanumSort(list.slice()),
  'Intl.Collator': by(new Intl.Collator('en', { numeric: true }).compare),
};

/** Ours, each with the options of the order that its result is checked against. */
export const OURS = {
  compare: { run: by(compare), options: {} },
  comparePaths: { run: by(comparePaths), options: { kind: 'path' } },
  compareVersions: { run: by(compareVersions), options: { kind: 'version' } },
  sort: { run: (list) => sort(list), options: {} },
};

export const OTHERS = {
  ...PEERS,
  '.sort()': by(undefined),
  semver: by(semver.compare),
  'compare-versions': by(peerCompareVersions),
};

for (const kind of ['path', 'version']) {
  OURS[`sort ${kind}`] = { run: (list) => sort(list, { kind }), options: { kind } };
}
for (const locale of LOCALES) {
  OURS[`locale ${locale}`] = { run: by(createComparator({ locale })), options: { locale } };
  OTHERS[collatorName(locale)] = by(new Intl.Collator(locale, { numeric: true }).compare);
}

/** Uses the rest of the library first, so that the engine has seen every path that a real program might take. */
export function useOtherComparators() {
  const words = ['a', 'Éa', 'dir/file.', 'Глава ', '-1.', 'v1.0-rc', 'a long name that is joined '];
  const sample = Array.from({ length: 2000 }, (_, n) => words[n % words.length] + ((n * 7919) % 1000));
  const orders = [
    { alpha: 'ordinal' },
    { alpha: (a, b) => a.length - b.length },
    { locale: 'de' },
    { kind: 'path', directories: 'first' },
    { kind: 'version', descending: true },
    { signed: true, decimal: '.' },
    { by: [(text) => text.length, (text) => text] },
  ];
  for (const options of orders) {
    sample.slice().sort(createComparator(options));
    sort(sample, options);
  }
  [...sample, 1.5, 2n, null, new Date(0)].sort(compare);
}
