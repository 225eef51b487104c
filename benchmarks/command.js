// The command against sort(1), as whole processes. GNU time reports their peak memory.

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { compare } from 'alphadecimal';
import { generatedLists } from './lists.js';
import { inRounds, localPath, scratchFile } from './measure.js';
import { shuffled } from './random.js';
import { median, megabytes, paired, ratio, table, withSpread } from './report.js';

const LINES = 1_000_000;
const PEER = 'LC_ALL=C sort -V --parallel=1';

export function command(lists = generatedLists().filter(({ name }) => ['camera', 'downloads'].includes(name))) {
  if (spawnSync('time', ['-f', '%M', 'sort', '--parallel=1'], { input: '' }).status !== 0) {
    return 'This suite needs GNU time and GNU sort.';
  }
  const names = shuffled(lists.flatMap((list) => list.take(LINES / lists.length)));
  const input = scratchFile('names.txt', `${names.join('\n')}\n`);
  const ours = [process.execPath, localPath('../dist/cli.js')];
  const commands = {
    [PEER]: ['sort', '-V', '--parallel=1'],
    alphadecimal: ours,
    'alphadecimal -V': [...ours, '-V'],
    'alphadecimal --paths': [...ours, '--paths'],
    'alphadecimal --keys': [...ours, '--keys'],
  };

  const expected = `${names
    .map((name) => name.normalize())
    .sort(compare)
    .join('\n')}\n`;
  const peaks = {};
  const seconds = inRounds(Object.keys(commands), (name) => {
    const { elapsed, peak, output } = runOnce([...commands[name], input]);
    if (name === 'alphadecimal') assert(output.normalize() === expected, 'The command gave a wrong order');
    peaks[name] = Math.max(peaks[name] ?? 0, peak);
    return elapsed;
  });
  const row = (name, n) => [
    `\`${name}\``,
    ratio(median(seconds[n])),
    withSpread(paired(seconds[0], seconds[n])),
    megabytes(peaks[name]),
  ];
  return table(['command', 'seconds', 'times as fast', 'peak MB'], Object.keys(commands).map(row));
}

function runOnce(argv) {
  const outputFile = scratchFile('output.txt', '');
  const descriptor = openSync(outputFile, 'w');
  const options = { env: { ...process.env, LC_ALL: 'C' }, stdio: ['ignore', descriptor, 'pipe'] };
  const { status, stderr } = spawnSync('time', ['-f', '%e %M', ...argv], options);
  closeSync(descriptor);
  assert.equal(status, 0, String(stderr));
  const [elapsed, kibibytes] = String(stderr).split(' ').map(Number);
  return { elapsed, peak: kibibytes * 1024, output: readFileSync(outputFile, 'utf8') };
}
