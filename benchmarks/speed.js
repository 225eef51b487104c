// The speed suites. Each gives Markdown, and those that suit any strings take a user's list in place of their own.

import * as pep440 from '@renovatebot/pep440';
import { sort } from 'alphadecimal';
import { PEERS } from './contenders.js';
import { languageLists } from './languages.js';
import { cameraNames, fileLists, generatedLists, npmVersions, packageFiles, packageRows, SIZE } from './lists.js';
import { FEW_ROUNDS, time } from './measure.js';
import { count, fastest, ratioTable, speedUp } from './report.js';

const PATH = { kind: 'path' };
const VERSION = { kind: 'version' };
const SORT = { tool: 'sort' };
const COMPARE = { tool: 'compare' };
export const SORT_PATHS = { tool: 'sort', options: PATH };

/** A peer that takes this many times as long as the fastest in a trial is not timed further. */
const HOPELESS = 2;
const TRIAL_SIZE = 2000;

export const realLists = () => [...fileLists(), npmVersions()];

function rivalsOn(list) {
  const peers = Object.keys(PEERS).map((tool) => ({ tool }));
  const seconds = time(peers, [list.take(TRIAL_SIZE)], 'warm', 1).flatMap((timing) => timing.seconds);
  return peers.filter((_, n) => seconds[n] < HOPELESS * Math.min(...seconds));
}

/** How many times as fast each of ours is as the fastest of the rivals. */
export function against(rivals, ours, lists, mode, rounds) {
  const times = time([...ours, ...rivals], lists, mode, rounds);
  const rival = fastest(times.slice(ours.length));
  return times.slice(0, ours.length).map((timing) => speedUp(timing, rival));
}

export function real(lists = realLists()) {
  const ours = [SORT, SORT_PATHS, COMPARE, { tool: 'comparePaths', options: PATH }];
  const head = ['list', '`sort`', '`sort`, paths', '`compare`', '`comparePaths`'];
  return ratioTable(head, lists, (list) => against(rivalsOn(list), ours, [list.take()]));
}

export function generated() {
  const sizes = [10_000, 1_000_000];
  return ratioTable(['list', ...sizes.map((size) => `${count(size)} items`)], generatedLists(), (list) => {
    const rivals = rivalsOn(list);
    return sizes.flatMap((size) => against(rivals, [SORT], [list.take(size)], 'warm', FEW_ROUNDS));
  });
}

const PEER = { tool: 'string-natural-compare' };

const BY_NAME = { by: 'name' };
export const FIRST_SIZES = [1000, 5000, 20_000];
const asRows = (names) => names.map((name) => ({ name }));

export function first(lists = fileLists()) {
  const cases = lists.flatMap((list) =>
    FIRST_SIZES.map((size) => ({ name: `${list.name}, ${count(size)}`, list, size })),
  );
  return ratioTable(['list', '`sort`', '`sort`, paths', '`compare`', '`sort`, rows'], cases, ({ list, size }) => {
    const names = list.take(size);
    return [
      ...against([PEER], [SORT, SORT_PATHS, COMPARE], [names], 'first'),
      ...against(
        [{ tool: 'by hand', options: BY_NAME }],
        [{ tool: 'sort', options: BY_NAME }],
        [asRows(names)],
        'first',
      ),
    ];
  });
}

/** The first call on names that are mostly digits. They are generated, so they stay out of the mean of the real lists. */
export const camera = () => first([cameraNames()]);

export const scriptLists = () => languageLists().filter(({ locale }) => ['de', 'ru', 'ja'].includes(locale));

/** The first call on names that are not ASCII, in the default order. */
export function scripts() {
  return ratioTable(['list', ...FIRST_SIZES.map(count)], scriptLists(), ({ take }) =>
    FIRST_SIZES.flatMap((size) => against([PEER], [SORT], [take(size)], 'first')),
  );
}

/** The total time of the first few calls, on the way from cold to warm. */
export function warming(lists = fileLists()) {
  const calls = [2, 5, 20];
  const cases = lists.flatMap((list) =>
    [1000, 20_000].map((size) => ({ name: `${list.name}, ${count(size)}`, list, size })),
  );
  return ratioTable(['list', ...calls.map((n) => `${n} calls`)], cases, ({ list, size }) =>
    calls.flatMap((n) => against([PEER], [SORT], Array(n).fill(list.take(size)), 'first', 7)),
  );
}

export function tables() {
  const cases = [['name'], ['size'], ['date'], ['section', 'size']].map((by) => ({ name: by.join(', then '), by }));
  return ratioTable(['rows by', '`sort`', '`createComparator`'], cases, ({ by }) => {
    const [byHand, ...ours] = ['by hand', 'sort', 'createComparator'].map((tool) => ({ tool, options: { by } }));
    return against([byHand], ours, [packageRows()]);
  });
}

export function versions() {
  const lists = [npmVersions(), { ...generatedLists().find(({ name }) => name === 'versions'), name: 'generated' }];
  const SEMVER = { kind: 'semver' };
  const ours = [
    { tool: 'sort', options: VERSION },
    { tool: 'compareVersions', options: VERSION },
    { tool: 'sort', options: SEMVER },
    { tool: 'compareSemver', options: SEMVER },
  ];
  const head = ['list', '`sort`, version', '`compareVersions`', '`sort`, semver', '`compareSemver`'];
  return ratioTable(head, lists, (list) =>
    against([{ tool: 'compare-versions' }, { tool: 'semver' }], ours, [list.take()]),
  );
}

/** Nothing else sorts a tree, so `sortTree` is set against our own flat sort of paths. */
export function trees(lists = fileLists().slice(-1)) {
  const sortTree = { tool: 'sortTree', options: PATH };
  return ratioTable(['list', 'warm', 'first call'], lists, ({ take }) =>
    ['warm', 'first'].flatMap((mode) => against([SORT_PATHS], [sortTree], [take()], mode)),
  );
}

/** `tag` has no peer, so it is set against our own kind for loose versions. */
export function tags(lists = [npmVersions(), packageFiles()]) {
  const [version, tag] = [VERSION, { scheme: 'tag' }].map((options) => ({ tool: 'sort', options }));
  return ratioTable(['list', 'warm', 'first call'], lists, ({ take }) =>
    ['warm', 'first'].flatMap((mode) => against([version], [tag], [take()], mode)),
  );
}

/** No package on npm has the order of Gradle or RPM alone, so those are set against the one for Maven. */
export function schemes() {
  const fromNpm = npmVersions().take();
  const forPython = npmVersions()
    .take(Infinity)
    .filter((label) => pep440.valid(label))
    .slice(0, SIZE);
  const fromDebian = packageRows()
    .map(({ version }) => version)
    .slice(0, SIZE);
  const cases = [
    { name: '`python`, against @renovatebot/pep440', scheme: 'python', peer: 'pep440', labels: forPython },
    { name: '`maven`, against mvncmp', scheme: 'maven', peer: 'mvncmp', labels: fromNpm },
    { name: '`gradle`, against mvncmp', scheme: 'gradle', peer: 'mvncmp', labels: fromNpm },
    { name: '`rpm`, against mvncmp', scheme: 'rpm', peer: 'mvncmp', labels: fromDebian },
  ];
  return ratioTable(['kind', '`sort`', 'comparator', 'first `sort`'], cases, ({ scheme, peer, labels }) => {
    const ours = ['sort', 'createComparator'].map((tool) => ({ tool, options: { scheme } }));
    return [
      ...against([{ tool: peer }], ours, [labels], 'warm', FEW_ROUNDS),
      ...against([{ tool: peer }], [ours[0]], [labels], 'first', 5),
    ];
  });
}

export const listsWithLocales = () => [...languageLists(), { ...packageFiles(), locale: 'en' }];
const collatorOf = (locale) => ({ tool: 'Intl.Collator', options: { locale } });

export function languages() {
  const head = ['list', '`sort`', 'comparator', 'first `sort`', '`sort`, locale', 'comparator, locale'];
  const ours = (options) => ['sort', 'createComparator'].map((tool) => ({ tool, options }));
  return ratioTable(head, listsWithLocales(), ({ locale, take }) => {
    const [rivals, withCollation] = [[collatorOf(locale)], ours({ collation: locale })];
    const warm = against(rivals, [...withCollation, ...ours({ locale })], [take()], 'warm', FEW_ROUNDS);
    return warm.toSpliced(2, 0, ...against(rivals, withCollation.slice(0, 1), [take()], 'first', 7));
  });
}

export function firstLanguages() {
  const head = ['list', ...FIRST_SIZES.map(count), '`locale`, 100'];
  return ratioTable(head, listsWithLocales(), ({ locale, take }) => {
    const firstSort = (options, size) =>
      against([collatorOf(locale)], [{ tool: 'sort', options }], [take(size)], 'first', 11);
    return [...FIRST_SIZES.flatMap((size) => firstSort({ collation: locale }, size)), ...firstSort({ locale }, 100)];
  });
}

/** Many short lists, or the processor would learn the branches of one by heart. */
const chunksOf = (items, size) =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, n) => items.slice(n * size, (n + 1) * size));

export function short(lists = fileLists()) {
  const head = ['list', '20 rows', '100 rows', '20 paths', '100 paths', 'first call, 1,000 names'];
  const [byHand, sortRows] = ['by hand', 'sort'].map((tool) => ({ tool, options: BY_NAME }));
  return ratioTable(head, lists, ({ take }) => [
    ...[20, 100].flatMap((size) => against([byHand], [sortRows], chunksOf(asRows(take()), size), 'warm', FEW_ROUNDS)),
    ...[20, 100].flatMap((size) => against([PEER], [SORT_PATHS], chunksOf(take(), size), 'warm', FEW_ROUNDS)),
    ...against([PEER], [SORT], [take(1000)], 'first'),
  ]);
}

export function ordered(lists = fileLists()) {
  const added = [1, 20, 200];
  return ratioTable(['list', ...added.map((n) => `${n} added`), 'reversed'], lists, (list) => {
    const items = list.take();
    const inputs = [...added.map((n) => [...sort(items.slice(n)), ...items.slice(0, n)]), sort(items).reverse()];
    return inputs.flatMap((input) => against([COMPARE], [SORT], [input], 'warm', FEW_ROUNDS));
  });
}
