// The speed suites. Each takes the lists and gives Markdown.

import { sort } from 'alphadecimal';
import { collatorName, LOCALES, PEERS } from './contenders.js';
import { time } from './measure.js';
import { count, milliseconds, ratio, ratioTable, table } from './report.js';

export const SIZE = 10_000;
const LARGE_SIZES = [100_000, 1_000_000];
/** A peer that is this many times slower than the fastest at the base size is not run on the large sizes. */
const HOPELESS = 2;

export const FIELD = ['sort', 'compare', ...Object.keys(PEERS), '.sort()'];
const fieldTimes = new Map();

/** The times of the whole field at the base size, measured once. */
export function timesOf(list) {
  if (!fieldTimes.has(list)) fieldTimes.set(list, time(FIELD, list.make(SIZE)));
  return fieldTimes.get(list);
}

const fastestPeer = (times) => Math.min(...Object.keys(PEERS).map((name) => times[name] ?? Infinity));

export function peers(lists) {
  const rows = FIELD.map((name) => [`\`${name}\``, ...lists.map((list) => milliseconds(timesOf(list)[name]))]);
  return table(['milliseconds', ...lists.map(({ name }) => name)], rows);
}

export function compare(lists) {
  return ratioTable(['against the fastest peer', 'against Intl.Collator'], lists, (list) => {
    const times = timesOf(list);
    return [fastestPeer(times) / times.compare, times['Intl.Collator'] / times.compare];
  });
}

export function bulk(lists) {
  const bySize = new Map();
  for (const list of lists) {
    const base = timesOf(list);
    const rivals = Object.keys(PEERS).filter((name) => base[name] < HOPELESS * fastestPeer(base));
    bySize.set(list, [base, ...LARGE_SIZES.map((size) => time(['sort', '.sort()', ...rivals], list.make(size)))]);
  }
  const sizes = [SIZE, ...LARGE_SIZES].map(count);
  const head = [...sizes.map((size) => `peer, ${size}`), ...sizes.map((size) => `\`.sort()\`, ${size}`)];
  return ratioTable(head, lists, (list) => [
    ...bySize.get(list).map((times) => fastestPeer(times) / times.sort),
    ...bySize.get(list).map((times) => times['.sort()'] / times.sort),
  ]);
}

export function easy(lists) {
  return ratioTable(['10 items', '100 items', `${count(SIZE)} sorted`, `${count(SIZE)} reversed`], lists, (list) => {
    const items = list.make(SIZE);
    // Many short lists, or the processor would learn the branches of one by heart.
    const chunks = (size) =>
      Array.from({ length: items.length / size }, (_, n) => items.slice(n * size, (n + 1) * size));
    return [chunks(10), chunks(100), [sort(items)], [sort(items).reverse()]].map((inputs) => {
      const times = time(['sort', 'compare'], ...inputs);
      return times.compare / times.sort;
    });
  });
}

export function paths(lists) {
  return ratioTable(['`comparePaths`', "`sort` with `kind: 'path'`"], lists, (list) => {
    const times = time(['compare', 'comparePaths', 'sort path'], list.make(SIZE));
    return [times.comparePaths / times.compare, times['sort path'] / times.compare];
  });
}

export function versions(lists) {
  const labels = lists.find(({ name }) => name === 'versions');
  if (!labels) return 'The peers take only the generated version labels.';
  const times = time(['compareVersions', 'sort version', 'semver', 'compare-versions'], labels.make(SIZE));
  const row = (title, name) => [
    title,
    ratio(times.semver / times[name]),
    ratio(times['compare-versions'] / times[name]),
  ];
  return table(
    ['ours', 'against `semver.compare`', 'against `compare-versions`'],
    [row('`compareVersions`', 'compareVersions'), row("`sort` with `kind: 'version'`", 'sort version')],
  );
}

export function locales(lists) {
  return ratioTable(LOCALES, lists, (list) =>
    LOCALES.map((locale) => {
      const times = time([`locale ${locale}`, collatorName(locale)], list.make(SIZE));
      return times[collatorName(locale)] / times[`locale ${locale}`];
    }),
  );
}
