// -o

import fs, { chmodSync, linkSync, lstatSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { expectFailure, passedWith, run, save, saved, shell, shellTest } from '../../support/command';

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

shellTest('a `..` after a symbolic link leads where the system takes it', () => {
  const script = `mkdir -p r/v; ln -s r/v now; ln -s now/../list link; printf 'b\\na\\n' > r/list; echo other > list`;
  expect(shell(`${script}; alphadecimal -o link link; cat r/list list`)).toMatchObject(passedWith('a\nb\nother\n'));
});

shellTest.each([
  '{ alphadecimal -o /dev/stdout; echo tail; } >> log',
  '{ alphadecimal -S 1b -o /dev/fd/5; echo tail >&5; } 5>> log',
  'ln -sf /dev/stderr alias; { alphadecimal -o alias; echo tail >&2; } 2>> log',
  '{ alphadecimal -o /dev/fd/5 5>&1; echo tail; } | cat >> log',
])('a descriptor is written as it stands: %s', (script) => {
  save('log', 'head\n');
  expect(shell(`${script}; cat log`, 'b\na\n')).toMatchObject(passedWith('head\na\nb\ntail\n'));
});

const linuxTest = process.platform === 'linux' ? test : test.skip;

linuxTest.each([3, 5, 7, 9, 99])('descriptor %i, which nobody opened for it, is refused', (descriptor) => {
  expectFailure(shell(`alphadecimal -o /dev/fd/${descriptor}`, 'a\n'), /cannot write \/dev\/fd/);
});

linuxTest('a name that is not UTF-8 is refused, but one with a real U+FFFD is not', () => {
  expectFailure(shell(`alphadecimal -o $'caf\\xe9'`, 'a\n'), 'not UTF-8');
  expect(shell('alphadecimal -o caf\ufffd; cat caf*', 'a\n')).toMatchObject(passedWith('a\n'));
});

test('the inode stays, and with it ACLs, attributes and mounts', async () => {
  const { ino } = statSync(save('same', 'b\na\n'));
  await run('-o same same');
  expect([saved('same'), statSync('same').ino]).toEqual(['a\nb\n', ino]);
});

describe('a disk that fails during the last step', () => {
  afterEach(() => jest.restoreAllMocks());

  /** Lets one byte into the target, and then fails that many writes to it. */
  function failWrites(path, count) {
    const { writeSync } = fs;
    let isFirst = true;
    jest.spyOn(fs, 'writeSync').mockImplementation((descriptor, buffer, offset, length, position) => {
      const isTarget = fs.fstatSync(descriptor).ino === statSync(path, { throwIfNoEntry: false })?.ino;
      if (isTarget && !isFirst && count-- > 0) throw new Error('no space left');
      if (isTarget && isFirst) [length, isFirst] = [1, false];
      return writeSync(descriptor, buffer, offset, length, position);
    });
  }

  test.each(['old', 'old, and longer than the new'])('leaves %j as it was', async (old) => {
    failWrites(save('full', old), 1);
    expectFailure(await run('-o full', 'b\na\n'), 'cannot write full: no space left');
    expect(saved('full')).toBe(old);
  });

  test('leaves no file where there was none', async () => {
    failWrites('fresh', 1);
    expectFailure(await run('-o fresh', 'b\na\n'), 'no space left');
    expect(fs.existsSync('fresh')).toBe(false);
  });

  test('keeps the sorted copy if the old contents cannot be put back', async () => {
    failWrites(save('full', 'old'), Infinity);
    const [, copy] = /whole output is in (.*)\/sorted/.exec((await run('-o full', 'b\na\n')).stderr);
    expect(fs.readFileSync(`${copy}/sorted`, 'utf8')).toBe('a\nb\n');
    fs.rmSync(copy, { recursive: true });
  });
});
