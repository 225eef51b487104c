// `sort` against that of release 0.3.0, which is built from the repository's history.

import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fileLists, generatedLists, packageRows } from './lists.js';
import { FEW_ROUNDS, localPath, scratchPath } from './measure.js';
import { ratioTable } from './report.js';
import { against, realLists } from './speed.js';

const RELEASE = '994d160';
const MILLION_LISTS = ['camera', 'downloads', 'Cyrillic'];

function buildRelease() {
  const folder = scratchPath('release');
  mkdirSync(folder);
  const archive = execFileSync('git', ['archive', RELEASE], { cwd: localPath('..'), maxBuffer: Infinity });
  execFileSync('tar', ['-x'], { cwd: folder, input: archive });
  symlinkSync(localPath('../node_modules'), join(folder, 'node_modules'));
  execFileSync('npm', ['run', 'build'], { cwd: folder });
  return pathToFileURL(join(folder, 'dist/index.js')).href;
}

export function release() {
  const build = buildRelease();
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
  return ratioTable(['list', '`sort`'], cases, ({ take, options }) =>
    against([{ tool: 'sort', options, build }], [{ tool: 'sort', options }], [take()], 'warm', FEW_ROUNDS),
  );
}
