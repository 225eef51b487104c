// Imports, first calls and warm calls against those of another commit, which is built from the repository's history.

import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fileLists, generatedLists, npmVersions, packageRows } from './lists.js';
import { localPath, scratchPath, timeImports, warmSpeedUps } from './measure.js';
import { count, paired, ratioTable } from './report.js';
import { against, FIRST_SIZES, listsWithLocales, realLists } from './speed.js';

const LONG_LISTS = ['camera', 'downloads', 'Cyrillic'];
const LONG_SIZES = [100_000, 1_000_000];
/** Most projects have few versions, and most folders have few files. */
const SHORT_SIZES = [20, 100, 1000];
const FILE_ORDERS = [
  { name: 'as paths', options: { kind: 'path' } },
  { name: 'ordinal', options: { alpha: 'ordinal' } },
  { name: 'with decimals', options: { decimal: '.' } },
];
const VERSION_ORDERS = [
  ...['version', 'semver', 'debian'].map((kind) => ({ name: kind, options: { kind } })),
  ...['python', 'maven', 'gradle', 'rpm'].map((scheme) => ({ name: scheme, options: { scheme } })),
];

function buildCommit(commit) {
  const folder = scratchPath('release');
  mkdirSync(folder);
  const archive = execFileSync('git', ['archive', commit], { cwd: localPath('..'), maxBuffer: Infinity });
  execFileSync('tar', ['-x'], { cwd: folder, input: archive });
  symlinkSync(localPath('../node_modules'), join(folder, 'node_modules'));
  execFileSync('npm', ['run', 'build'], { cwd: folder });
  return pathToFileURL(join(folder, 'dist/index.js')).href;
}

/** What a script that sorts one short list pays. */
function importsAgainst(build) {
  const builds = [build, import.meta.resolve('alphadecimal')];
  const cases = [...fileLists(), { ...npmVersions(), name: 'npm versions, rpm', scheme: 'rpm' }];
  const head = ['import', 'alone', ...SHORT_SIZES.map((size) => `and \`sort\` of ${count(size)}`)];
  return ratioTable(head, cases, ({ take, scheme }) => {
    const speedUpOf = (part, size) => {
      const [theirs, ours] = timeImports(builds, take(size), scheme).map((rounds) =>
        rounds.map((round) => round[part]),
      );
      return { ratios: paired(theirs, ours) };
    };
    return [speedUpOf('importing', 0), ...SHORT_SIZES.map((size) => speedUpOf('total', size))];
  });
}

export function release(commit) {
  const build = buildCommit(commit);
  const cases = [
    ...realLists(),
    ...FILE_ORDERS.flatMap((order) =>
      fileLists().map((list) => ({ ...list, ...order, name: `${list.name}, ${order.name}` })),
    ),
    ...[['name'], ['section', 'size']].map((by) => ({
      name: `rows by ${by.join(', then ')}`,
      take: packageRows,
      options: { by },
    })),
    ...generatedLists()
      .filter(({ name }) => LONG_LISTS.includes(name))
      .flatMap(({ name, take }) =>
        LONG_SIZES.map((size) => ({ name: `${name}, ${count(size)}`, take: () => take(size) })),
      ),
  ];
  const againstBuild =
    (tool) =>
    ({ take, options }) => [{ ratios: warmSpeedUps({ tool, options, build }, take()) }];
  const inLanguage = ({ take, locale }) =>
    [{ collation: locale }, { locale }].flatMap((options) => againstBuild('sort')({ take, options }));
  const versionCases = VERSION_ORDERS.map((order) => ({ ...npmVersions(), ...order }));
  const firstCalls = (title, lists, sizes) =>
    ratioTable([title, ...sizes.map(count)], lists, ({ take, locale, options = locale && { collation: locale } }) => {
      const ours = { tool: 'sort', options };
      return sizes.flatMap((size) => against([{ ...ours, build }], [ours], [take(size)], 'first'));
    });
  return [
    importsAgainst(build),
    firstCalls('first `sort`', fileLists(), FIRST_SIZES),
    firstCalls('first `sort`, with a collation', listsWithLocales(), FIRST_SIZES),
    firstCalls('first `sort` of npm versions', versionCases, SHORT_SIZES),
    ratioTable(['list', '`sort`'], cases, againstBuild('sort')),
    ratioTable(['list', '`sort`, collation', '`sort`, locale'], listsWithLocales(), inLanguage),
    ratioTable(['npm versions, by kind', '`sort`'], versionCases, againstBuild('sort')),
    ratioTable(['list', '`compare`'], realLists(), againstBuild('compare')),
  ].join('\n\n');
}
