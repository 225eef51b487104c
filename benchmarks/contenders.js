// A contender is a tool's name and its options. A tool takes those, and gives a function from a list to a sorted copy.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import * as library from 'alphadecimal';
import * as collations from 'alphadecimal/collations';
import * as schemes from 'alphadecimal/versions';
import * as pep440 from '@renovatebot/pep440';
import alphanumSort from 'alphanum-sort';
import { compareVersions as peerCompareVersions } from 'compare-versions';
import javascriptNaturalSort from 'javascript-natural-sort';
import mvncmp from 'mvncmp';
import naturalCompare from 'natural-compare';
import { orderBy } from 'natural-orderby';
import semver from 'semver';
import stringNaturalCompare from 'string-natural-compare';

const by = (comparator) => (list) => list.slice().sort(comparator);

/** Options travel as JSON, so a collation or a version scheme goes by its name. */
export function withPlugins(options, plugins = { ...collations, ...schemes }) {
  if (options?.scheme) return { kind: plugins[options.scheme] };
  return options?.collation ? { ...options, collation: undefined, alpha: plugins[options.collation] } : options;
}

const READY_MADE = ['compare', 'comparePaths', 'compareVersions', 'compareSemver', 'compareDebian'];

/** Our results are checked against `createComparator(options)`, so a ready-made comparator is given its kind. */
const toolsOf = (build) => ({
  sort: (options) => (list) => build.sort(list, options),
  sortTree: (options) => (list) => build.sortTree(list, options),
  createComparator: (options) => by(build.createComparator(options)),
  ...Object.fromEntries(READY_MADE.map((name) => [name, () => by(build[name])])),
});

export const OURS = toolsOf(library);

/** The natural sorts that people use, each with its default options. */
export const PEERS = {
  'string-natural-compare': () => by(stringNaturalCompare),
  'alphanum-sort': () => (list) => alphanumSort(list.slice()),
  'Intl.Collator': ({ locale = 'en' } = {}) => by(new Intl.Collator(locale, { numeric: true }).compare),
  'natural-compare': () => by(naturalCompare),
  'natural-orderby': () => (list) => orderBy(list),
  'javascript-natural-sort': () => by(javascriptNaturalSort),
};

/** What people write to sort the rows of a table, for each value of `by`. */
const BY_HAND = {
  name: (a, b) => stringNaturalCompare(a.name, b.name),
  size: (a, b) => a.size - b.size,
  date: (a, b) => a.date.getTime() - b.date.getTime(),
  'section,size': (a, b) => stringNaturalCompare(a.section, b.section) || a.size - b.size,
};

const TOOLS = {
  ...OURS,
  ...PEERS,
  '.sort()': () => by(undefined),
  semver: () => by(semver.compare),
  'compare-versions': () => by(peerCompareVersions),
  pep440: () => by(pep440.compare),
  mvncmp: () => by(mvncmp.compare),
  'by hand': (options) => by(BY_HAND[options.by]),
};

/** What a process needs to time a contender. With `build`, the tool and its plugins are those of another commit. */
export async function loadContender({ tool, options, build }) {
  if (!build) return { timed: library, createSorter: TOOLS[tool], options: withPlugins(options) };
  const timed = await import(build);
  const pluginFile = options?.collation ? 'collations.js' : options?.scheme && 'versions.js';
  const plugins = pluginFile && (await import(new URL(pluginFile, build)));
  return { timed, createSorter: toolsOf(timed)[tool], options: withPlugins(options, plugins) };
}

/** Lists travel as JSON too, which turns their dates into strings. */
export function readLists(file) {
  const lists = JSON.parse(readFileSync(file, 'utf8'));
  for (const row of lists.flat()) if (row.date) row.date = new Date(row.date);
  return lists;
}

/** Holds a result of ours to the comparator's order. Call it after the timing, since it warms the library up. */
export function checkOrder(contender, options, list, sorted) {
  const isRight = list.toSorted(library.createComparator(options)).every((item, place) => item === sorted[place]);
  assert(isRight, `${JSON.stringify(contender)} gave a wrong order`);
}

/** Uses the rest of the library first, so that the engine has seen every path that a real program might take. */
export function useOtherComparators({ compare, createComparator, sort }) {
  const words = ['a', 'Éa', 'dir/file.', 'Глава ', '-1.', 'v1.0-rc', 'a long name that is joined '];
  const sample = Array.from({ length: 2000 }, (_, n) => words[n % words.length] + ((n * 7919) % 1000));
  const orders = [
    { alpha: 'ordinal' },
    { alpha: (a, b) => a.length - b.length },
    { locale: 'de' },
    { kind: 'path', directories: 'first' },
    { kind: 'version', descending: true },
    { signed: true, decimal: '.' },
    { by: ['length', (text) => text] },
  ];
  for (const options of orders) {
    sample.slice().sort(createComparator(options));
    sort(sample, options);
  }
  [...sample, 1.5, 2n, null, new Date(0)].sort(compare);
}
