// The ways in which the command could lose a row.

import { renameSync } from 'node:fs';
import fc from 'fast-check';
import { run as runCommand } from '../../src/cli/run';
import { expectFailure, lines, passedWith, run, save, saved, shell, shellTest } from '../support/command';

const near = (base) => fc.bigInt({ min: base, max: base + 5n });
const padded = (width) => fc.nat(3).map((n) => String(n).padStart(width, '0'));
const joined = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(''));

const NUMBERS = [
  near(2n ** 53n).map(String),
  joined('0.', padded(20)),
  joined('-1’00', fc.nat(9)),
  joined('٥', fc.constantFrom(...'٠١٢')),
];
const SIZES = [joined(near(2n ** 53n), 'K'), joined('1.', padded(18), 'G'), joined('1', fc.constantFrom(...'KMEZY'))];
const TEXTS = [
  joined('x', fc.constantFrom('', ' ', '  '), 'z'),
  joined('v1.', padded(2), fc.constantFrom('', '.0', 'a')),
];
const WORDS = fc.constantFrom('soon', 'ask', 'later');

/** No generator gives two spellings of one value, so each distinct cell has to stay. */
const IN_LINES = {
  n: NUMBERS,
  g: [...NUMBERS, joined('1e', fc.constantFrom(400, 401, 5000, 5001, -400, -401))],
  h: [...NUMBERS, ...SIZES],
  M: [fc.constantFrom('Jan', 'Jun', 'Jul')],
  ...Object.fromEntries([...'bdfrV'].map((letter) => [letter, TEXTS])),
};
const IN_TABLES = {
  ...IN_LINES,
  n: [...NUMBERS, WORDS, fc.constantFrom('$5', '€5', '5%', '5 USD', '5 EUR')],
  h: [...IN_LINES.h, WORDS],
  M: [fc.constantFrom('Mar', 'Marble', 'Mar 2030', 'Mar 2031'), WORDS],
  t: TEXTS,
  D: [
    joined(
      fc.constantFrom('2031', '1960'),
      '-03-05 14:07:09.',
      fc.constantFrom('', '000', '000000'),
      fc.integer({ min: 1, max: 3 }),
    ),
    joined(fc.constantFrom('Mon', 'Tue', 'Sun'), fc.constantFrom('', ' 00:00', ' 09:00')).filter(
      (cell) => !cell.endsWith(' 00:00'),
    ),
    fc.constantFrom('Jan 2000', '1 Jan', '1 Jan 2000', '2030-12-31 23:59:60', '2030-12-31 23:59:59.999', '2031-01-01'),
    WORDS,
  ],
};

describe.each([
  ['lines', IN_LINES, (letter) => `-u -k1${letter}`],
  ['a table', IN_TABLES, (letter) => `--csv --no-header --footer-rows 0 -t ; -u -k1,1${letter}`],
])('-u merges no different values in %s', (_, generators, flagsFor) => {
  test.each(Object.entries(generators))('with the letter %s', async (letter, kinds) => {
    for (const cells of kinds.flatMap((kind) => fc.sample(fc.array(kind, { minLength: 8 }), 4))) {
      const { stdout } = await run(flagsFor(letter), lines(cells.join('|')));
      expect(stdout.trimEnd().split('\n').sort()).toEqual([...new Set(cells)].sort());
    }
  });
});

test('-u still merges two spellings of one value', async () => {
  expect(await run('--csv -u --by p:n', lines('p|1.0|1.00|1e0'))).toMatchObject(passedWith(lines('p|1.0')));
  expect(await run('-hu', lines('1K|1024|1.000000000000000000K'))).toMatchObject(passedWith('1K\n'));
  expect(await run('--csv -u --by p:D', lines('p|9:00:00.00010|9:00:00.0001'))).toMatchObject(
    passedWith(lines('p|9:00:00.00010')),
  );
});

test.each(['-u -k1.2', '-bu -k1.2', '-u -k1.2b'])('%s counts a blank at the position', async (flags) => {
  expect(await run(flags, lines('xz|x z'))).toMatchObject(passedWith(lines('x z|xz')));
});

test.each([
  ['1’234', '1235', ''],
  ['1\u2009234', '1235', ''],
  ['1,23,456', '123457', '--thousands ,'],
  ['5.', '5.5', ''],
  ['20.--', '21', ''],
])('all readers of amounts have %j just below %j', async (low, high, flags) => {
  const [input, output] = [`${high}|${low}|2`, `2|${low}|${high}`];
  for (const letter of 'ngh') {
    expect(await run(`-${letter} ${flags}`, lines(input))).toMatchObject(passedWith(lines(output)));
    expect((await run(`--csv -t ; --by p:${letter}`, lines(`p|${input}`))).stdout).toBe(lines(`p|${output}`));
  }
});

test('an empty list of names is an error, and the output stays as it was', async () => {
  expectFailure(
    await run(`--files0-from=${save('names', '')} -o ${save('all', 'kept\n')}`),
    /the list of names is empty/,
  );
  expect(saved('all')).toBe('kept\n');
});

test('a table that is replaced while it is sorted gives the rows that were opened', async () => {
  save('table', lines('x|b|a'));
  save('other', lines('y|d|c|e'));
  let output = '';
  // The body is read once more after the header has been written.
  async function writeOutput(chunks) {
    for await (const chunk of chunks) {
      if (output === '') renameSync('other', 'table');
      output += chunk;
    }
  }
  expect(await runCommand(['--csv', '--keys', 'table'], { writeOutput })).toBe(0);
  expect(output.replace(/^.*\t/gm, '')).toBe(lines('x|b|a'));
});

shellTest('few descriptors are enough', () => {
  const { status, stdout } = shell(
    'seq 200000 -1 1 > many; (ulimit -n 40; alphadecimal -S 1M many -o many); seq 200000 | cmp - many',
  );
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});

test('a second, different -t or -o gets a warning', async () => {
  expect((await run('-t , -t ; -k2', 'a;b\n')).stderr).toMatch(/warning: -t "," is ignored/);
  expect((await run('-o one -o two', 'a\n')).stderr).toMatch(/warning: -o "one" is ignored/);
  expect(await run('-t ; -t ;', 'a;b\n')).toMatchObject(passedWith('a;b\n'));
});

describe('the keys of version 0.3.0', () => {
  const CASES = {
    same: [
      [
        '--csv',
        '\tat\n=F$/193048602912 Fi(&F%&F\'$F0)F))F+,Fx"?\'!}"##"##"\t2031-03-05 14:07:09.120000\n=F"qlnoolghhoj~ Fh?&F%&F\'$F0)F))F+,F\'!}"##"##"\t1960-03-05 14:07:09.5\n',
      ],
      ['--csv --by n:t', '\tn\nF, F,\t10\nTG!~R TG!~R\tNA\n&F# &F#\t-1\n'],
      ['-h', '=F$512682136550675318 F#,F#K!~2\t1.1E\n=F$&11264 F#,F#Q!~2\t1.1K\n=F$$12 F.\t12\n'],
      ['-n -k1.2', '=F"|nj~ ^&F#,F\'\tx-1.5\n=F$#2 _F$\ty2\n'],
    ],
    corrected: [
      ['--csv --by n', '\tn\nF, F,\t10\nTG!~R TG!~R\tNA\n&F# &F#\t-1\n', 'n|NA|-1|10'],
      [
        '--csv --by at:D',
        '\tat\n=F$*324 Z[K$F+)F"!~B!}#$\tTue 09:00\n=F$*612 SUT$F3)F"!~B!}"$\tMon 17:00\n',
        'at|Mon 17:00|Tue 09:00',
      ],
      [
        '--csv --by n',
        '\tn\nF",F&!}#" F",F&!}#"\t0.4\nTG!~R TG!~R\tNA\nF",F\'!}## F",F\'!}##\t0.05\n',
        'n|NA|0.05|0.4',
      ],
      ['-k1.2', 'H ^H\txb\n` ^$`\tx z\n', 'x z|xb'],
    ],
  };

  test.each(CASES.same)('stay the same with %s', async (flags, stored) => {
    expect((await run(`--keys ${flags}`, stored.replace(/^.*?\t/gm, ''))).stdout).toBe(stored);
  });

  // The changelog gives this step.
  shellTest.each(CASES.corrected)('are made again with %s', (flags, stored, sorted) => {
    const again = shell(`cut -f2- | alphadecimal --keys ${flags} | LC_ALL=C sort -s -t '\t' -k1,1 | cut -f2-`, stored);
    expect(again.stdout).toBe(lines(sorted));
  });
});
