// The command against sort(1) and Miller, as whole processes. GNU time reports their peak memory.

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { appendFileSync, closeSync, openSync, readFileSync } from 'node:fs';
import { compare } from 'alphadecimal';
import { generatedLists, packageRows } from './lists.js';
import { FEW_ROUNDS, inRounds, localPath, scratchFile } from './measure.js';
import { createRandom, shuffled } from './random.js';
import { median, megabytes, paired, ratio, table, withSpread } from './report.js';

const LINES = 1_000_000;
const PEER = 'LC_ALL=C sort -V --parallel=1';
const OURS = [process.execPath, localPath('../dist/cli.js')];
const HEAD = ['command', 'seconds', 'times as fast', 'peak MB'];

/** A user's lists are sorted as lines alone. */
export function command(lists) {
  const generated = () => generatedLists().filter(({ name }) => ['camera', 'downloads'].includes(name));
  return table(HEAD, lists ? raceOnLines(lists) : [...raceOnLines(generated()), ...raceOnCsv()]);
}

function requirePrograms(argv, names) {
  if (spawnSync('time', ['-f', '%M', ...argv], { input: '' }).status !== 0)
    throw new Error(`This suite needs ${names}`);
}

function raceOnLines(lists) {
  requirePrograms(['sort', '--parallel=1'], 'GNU time and GNU sort');
  const names = shuffled(lists.flatMap((list) => list.take(LINES / lists.length)));
  const input = scratchFile('names.txt', `${names.join('\n')}\n`);
  const commands = {
    [PEER]: ['sort', '-V', '--parallel=1'],
    alphadecimal: OURS,
    'alphadecimal -V': [...OURS, '-V'],
    'alphadecimal --paths': [...OURS, '--paths'],
    'alphadecimal --keys': [...OURS, '--keys'],
  };
  const expected = `${names
    .map((name) => name.normalize())
    .sort(compare)
    .join('\n')}\n`;
  assert(
    readFileSync(runOnce([...OURS, input]).outputFile, 'utf8').normalize() === expected,
    'The command gave a wrong order',
  );
  return race(commands, input);
}

/** Ten million lines of 50 bytes, which neither program may hold at once. */
export function large() {
  const names = generatedLists()
    .find(({ name }) => name === 'downloads')
    .take(LINES);
  const { below, pick } = createRandom();
  const input = scratchFile('large.txt', '');
  for (let part = 0; part < 10; part++) {
    const lineOf = () => `user${below(1e4)}/${2000 + below(30)}/inbox/batch ${below(1e4)}/${pick(names)}\n`;
    appendFileSync(input, names.map(lineOf).join(''));
  }
  const commands = {
    [`${PEER} -S 512M`]: ['sort', '-V', '--parallel=1', '-S', '512M'],
    'alphadecimal -S 512M': [...OURS, '-S', '512M'],
  };
  return table(HEAD, race(commands, input, 1));
}

/** Generated names, prices and days, with the versions and sections of real packages. One name in eight needs quotes. */
function raceOnCsv() {
  requirePrograms(['mlr', '--version'], 'GNU time and Miller');
  const { below, pick } = createRandom();
  const packages = packageRows();
  const names = generatedLists()
    .find(({ name }) => name === 'downloads')
    .take(LINES);
  const rows = names.map((name) => {
    const { version, section, date } = pick(packages);
    const time = new Date(date.getTime() + 1000 * below(86_400)).toISOString().replace('.000', '');
    return `${below(8) ? name : `"${name}, copy"`},${version},${section},${(below(1e6) / 100).toFixed(2)},${time}\n`;
  });
  const input = scratchFile('table.csv', `name,version,section,price,time\n${rows.join('')}`);
  // Miller's natural order, `-t`, takes far longer than its plain order of text, so ours is set against the plain one.
  const pairs = Object.entries({ price: '-nf', time: '-f', name: '-f' }).map(([column, flag]) => ({
    [`mlr --csv sort ${flag} ${column}`]: ['mlr', '--csv', 'sort', flag, column],
    [`alphadecimal --csv --by ${column}`]: [...OURS, '--csv', '--by', column],
  }));
  return pairs.flatMap((commands) => race(commands, input));
}

/** A row for each command, with its speed against the first. */
function race(commands, input, rounds = FEW_ROUNDS) {
  const runs = inRounds(Object.values(commands), (argv) => runOnce([...argv, input]), rounds);
  const seconds = runs.map((rounds) => rounds.map(({ elapsed }) => elapsed));
  return Object.keys(commands).map((name, n) => [
    `\`${name}\``,
    ratio(median(seconds[n])),
    n === 0 ? '' : withSpread(paired(seconds[0], seconds[n])),
    megabytes(Math.max(...runs[n].map(({ peak }) => peak))),
  ]);
}

function runOnce(argv) {
  const outputFile = scratchFile('output.txt', '');
  const descriptor = openSync(outputFile, 'w');
  const options = { env: { ...process.env, LC_ALL: 'C' }, stdio: ['ignore', descriptor, 'pipe'] };
  const { status, stderr } = spawnSync('time', ['-f', '%e %M', ...argv], options);
  closeSync(descriptor);
  assert.equal(status, 0, String(stderr));
  const [elapsed, kibibytes] = String(stderr).split(' ').map(Number);
  return { elapsed, peak: kibibytes * 1024, outputFile };
}
