// Warm calls against those of another commit, which is built from the repository's history.

import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fileLists, generatedLists, packageRows } from './lists.js';
import { FEW_ROUNDS, localPath, scratchPath } from './measure.js';
import { ratioTable } from './report.js';
import { against, realLists } from './speed.js';

const MILLION_LISTS = ['camera', 'downloads', 'Cyrillic'];

function buildCommit(commit) {
  const folder = scratchPath('release');
  mkdirSync(folder);
  const archive = execFileSync('git', ['archive', commit], { cwd: localPath('..'), maxBuffer: Infinity });
  execFileSync('tar', ['-x'], { cwd: folder, input: archive });
  symlinkSync(localPath('../node_modules'), join(folder, 'node_modules'));
  execFileSync('npm', ['run', 'build'], { cwd: folder });
  return pathToFileURL(join(folder, 'dist/index.js')).href;
}

export function release(commit) {
  const build = buildCommit(commit);
  const cases = [
    ...realLists(),
    ...fileLists().map((list) => ({ ...list, name: `${list.name}, as paths`, options: { kind: 'path' } })),
    ...[['name'], ['section', 'size']].map((by) => ({
      name: `rows by ${by.join(', then ')}`,
      take: packageRows,
      options: { by },
    })),
    ...generatedLists()
      .filter(({ name }) => MILLION_LISTS.includes(name))
      .map(({ name, take }) => ({ name: `${name}, a million`, take: () => take(1_000_000) })),
  ];
  const againstBuild =
    (tool) =>
    ({ take, options }) =>
      against([{ tool, options, build }], [{ tool, options }], [take()], 'warm', FEW_ROUNDS);
  return [
    ratioTable(['list', '`sort`'], cases, againstBuild('sort')),
    ratioTable(['list', '`compare`'], realLists(), againstBuild('compare')),
  ].join('\n\n');
}
