// -o

import { chmodSync, linkSync, lstatSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { expectFailure, passedWith, run, save, saved, shell, shellTest } from './support/command';

afterEach(() => expect(readdirSync('.').filter((name) => name.startsWith('.'))).toEqual([]));

test.each([
  ['', 'a\nb\n'],
  ['-m', 'b\na\n'],
  ['--keys', 'H\tb\nG\ta\n'],
])('the output may be an input %s', async (flag, output) => {
  expect(await run(`${flag} -o both ${save('both', 'b\na\n')}`)).toMatchObject(passedWith(''));
  expect(saved('both')).toBe(output);
});

test('a new file is made, even for no input', async () => {
  await run('--output=new');
  expect(saved('new')).toBe('');
});

shellTest('the mode stays', async () => {
  chmodSync(save('private', 'b\na\n'), 0o640);
  await run('-o private private');
  expect([saved('private'), statSync('private').mode & 0o777]).toEqual(['a\nb\n', 0o640]);
});

shellTest('links are written through', async () => {
  symlinkSync(save('target', 'old and long'), 'soft');
  symlinkSync('missing', 'dangling');
  linkSync(save('twin', 'old and long'), 'hard');
  for (const link of ['soft', 'dangling', 'hard']) await run(['-o', link], 'b\na\n');
  expect(['target', 'missing', 'twin'].map(saved)).toEqual(Array(3).fill('a\nb\n'));
  expect(['soft', 'dangling'].every((link) => lstatSync(link).isSymbolicLink())).toBe(true);
});

shellTest('a pipe is written to, and not replaced', () => {
  expect(shell('mkfifo pipe; cat pipe & alphadecimal -o pipe; wait', 'b\na\n')).toMatchObject(passedWith('a\nb\n'));
});

test.each([
  ['--csv -o kept', 'a\n"b', /never closes/],
  ['-o kept absent', '', /absent: no such file/],
  ['--keys --encoding utf-8 -o kept', Buffer.from('a\nb\nc\n\xff', 'latin1'), /not valid/],
  ['-o absent/kept', 'a', /cannot write absent\/kept: no such file/],
  ['-o .', 'a', /cannot write \.: /],
])('after %s fails, the old file is whole', async (flags, input, message) => {
  save('kept', 'old');
  expectFailure(await run(flags, input, 2), message);
  expect(saved('kept')).toBe('old');
});

shellTest('after a failed write, the old file is whole', () => {
  save('kept', 'old');
  expectFailure(shell(`trap '' XFSZ; ulimit -f 1; alphadecimal -o kept`, 'line\n'.repeat(999)), /kept: file too large/);
  expect(saved('kept')).toBe('old');
});
