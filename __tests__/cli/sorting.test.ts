// Input that is sorted in several runs.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, statSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import fc from 'fast-check';
import { Progress } from '../../src/cli/write/progress';
import { stringOf } from '../support/arbitraries';
import { commandPath, expectFailure, folder, passedWith, run, save, saved, shell, shellTest } from '../support/command';

const numbered = (count, numberAt = (n) => n) =>
  Array.from({ length: count }, (_, n) => `line ${numberAt(n)}\n`).join('');
const shuffled = (count) => numbered(count, (n) => (n * 7919) % count);

mkdirSync(`${folder}/runs`);
save('list', shuffled(100_000));
afterEach(() => expect(readdirSync('runs')).toEqual([]));

const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
const ENCODINGS = [
  ['', (text) => Buffer.from(text)],
  ['', (text) => Buffer.from(`\ufeff${text}`.normalize('NFD'))],
  ['', (text) => Buffer.from(text, 'latin1')],
  ['', utf16],
  ['--encoding utf-16be', (text) => utf16(text).swap16()],
  ['--encoding koi8-r', (text) => Buffer.from(text, 'latin1')],
];
const LIST_FLAGS = [
  '',
  '-n',
  '-g',
  '-h',
  '-M',
  '-d',
  '-f',
  '-V',
  '-z',
  '--header',
  '--paths',
  '--locale sv',
  '--no-tie-break',
  '-t, -k2,2n -k1.2',
];
const TABLE_FLAGS = ['', '-z', '--no-header', '--by b:n --decimal .', '--by a:f', '-k2,2 --locale sv'].map(
  (flags) => `--csv -t, ${flags}`,
);

test('tiny runs give the bytes that sorting in memory gives', async () => {
  const cell = fc.oneof(stringOf([...'aAäéz01. -K', 'feb', 'e3'], 3), fc.constantFrom('"a\nb"', '"\r"'));
  const rows = fc.array(fc.tuple(cell, cell, fc.constantFrom('\n', '\n', '\r\n')), { maxLength: 80, size: 'max' });
  const flags = fc.tuple(fc.constantFrom(...LIST_FLAGS, ...TABLE_FLAGS), fc.subarray(['-u', '-s', '-r']));
  const sizes = fc.constantFrom('1b', '500b', '2K');
  await fc.assert(
    fc.asyncProperty(
      rows,
      flags,
      fc.constantFrom(...ENCODINGS),
      sizes,
      fc.boolean(),
      async (list, chosen, [label, encode], size, isEnded) => {
        const args = `${chosen.flat().join(' ')} ${label}`;
        const text = `a,b\n${list.map(([a, b, end]) => `${a},${b}${end}`).join('')}${isEnded ? '' : 'z,1'}`;
        const input = encode(args.includes('-z') && !args.includes('--csv') ? text.replaceAll(',', '\0') : text);
        const expected = await run(args, input);
        expect(expected.status).toBe(0);
        expect(await run(`${args} -S ${size} -T runs`, input, 50)).toEqual(expected);
      },
    ),
  );
});

test('a small -S does spill, and input that fits does not', async () => {
  expectFailure(await run('-S 1b -T absent', 'b\na\n'), /temporary file in absent.*no such file/);
  expect(await run('-T absent', 'b\na\n')).toMatchObject(passedWith('a\nb\n'));
});

shellTest('700,000 lines sort under a heap of 64 MB', () => {
  save('long', shuffled(700_000));
  const { status, stdout } = shell('NODE_OPTIONS=--max-old-space-size=64 TMPDIR=runs alphadecimal < long');
  expect([status, stdout === numbered(700_000)]).toEqual([0, true]);
});

shellTest.each(['-S 100K', '-m'])('3,000 files sort with %s and few descriptors', (flag) => {
  const names = Array.from({ length: 3000 }, (_, n) => save(`part-${n}`, `line ${(n * 7) % 3000}\n`));
  const result = shell(`ulimit -n 100; alphadecimal ${flag} -T runs --files0-from -`, names.join('\0'));
  expect(result).toMatchObject(passedWith(numbered(3000)));
});

shellTest.each([
  ['< /dev/zero', /a line is over 2 MiB/],
  [`--csv < <(echo '"a'; head -c 9000000 < <(yes))`, /record in line 1 is over 2 MiB.*never close/],
  [`--csv < <(head -c 99999 /dev/zero | tr '\\0' ,)`, /over 16384 fields/],
])('what is too long is refused under a small heap: %s', (rest, message) => {
  expectFailure(shell(`NODE_OPTIONS=--max-old-space-size=64 alphadecimal ${rest}`), message);
});

shellTest('a closed pipe leaves no run behind', () => {
  expect(shell('alphadecimal -S 1M -T runs list | head -1')).toMatchObject(passedWith('line 0\n'));
});

shellTest('a run that cannot be written gets one line', () => {
  expectFailure(shell('ulimit -f 8; alphadecimal -S 1M -T runs list'), /temporary file in runs.*file too large/);
});

shellTest.each(['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGKILL'])('after %s, nothing writes to the output', async (signal) => {
  const child = spawn(process.execPath, [commandPath(), '-S1M', '-Truns', '-o', save('out', 'old')], { cwd: folder });
  child.stdin.on('error', () => {}).write(saved('list'));
  const runs = () => readdirSync('runs', { recursive: true }).map((name) => `runs/${name}`);
  while (runs().length < 2) await setTimeout(10);
  expect(runs().filter((path) => statSync(path).mode & 0o077)).toEqual([]);
  child.kill(signal);
  // Its output would stay open while a process that it started lived on.
  expect(await once(child, 'close')).toEqual([null, signal]);
  expect(saved('out')).toBe('old');
  if (signal === 'SIGKILL') shell('rm -r runs/.alphadecimal-* .alphadecimal-*');
  expect(readdirSync('.').filter((name) => name.startsWith('.'))).toEqual([]);
});

test('progress shows only after two seconds, and is erased', () => {
  const now = jest.spyOn(performance, 'now').mockReturnValue(0);
  const shown = [];
  const progress = new Progress((text) => shown.push(text));
  progress.show('read', 5);
  now.mockReturnValue(2001);
  progress.show('merged', 1234);
  progress.end();
  progress.show('merged', 2000, Infinity);
  now.mockRestore();
  expect(shown).toEqual(['\r\x1b[Kalphadecimal: merged 1,234 lines', '\r\x1b[K']);
});
