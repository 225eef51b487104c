// The command beside GNU sort: as a rival that must agree, and as the second stage after --keys.

import fc from 'fast-check';
import { stringOf } from '../support/arbitraries';
import { gnuTest, lines, run, shell } from '../support/command';

const ROWS = 300;
const column = (values) => fc.sample(values, ROWS);
const zipped = (columns, separator) =>
  columns[0].map((_, n) => `${columns.map((cells) => cells[n]).join(separator)}\n`).join('');

describe('the output equals that of GNU sort', () => {
  const small = fc.nat(12);
  const table = zipped(
    [
      column(fc.integer({ min: -300, max: 300 }).map((n) => n / 4)),
      column(
        fc
          .tuple(fc.integer({ min: 10, max: 999 }), fc.constantFrom('K', 'M', 'G'))
          .map(([n, unit]) => (n < 100 ? n / 10 : n) + unit),
      ),
      column(fc.array(small, { minLength: 3, maxLength: 3 }).map((parts) => parts.join('.'))),
      column(
        fc.tuple(fc.integer({ min: -9, max: 9 }), fc.integer({ min: -30, max: 30 })).map((parts) => parts.join('e')),
      ),
    ],
    ' ',
  );

  gnuTest.each([
    '-sn',
    '-nru',
    '-s -k2,2h',
    '-u -k2hr',
    '-s -k3,3V',
    '-k4,4g -k1,1nr -k3,3V',
    '-k1n,1 -k3,3Vr',
    '-srV -k1,1n -k3,3',
    '-s -k3.3,3.4n',
    '-s -k3.3b,3.4bn',
    '-s -k1.2,2.2n',
  ])('%s', async (flags) => {
    const gnu = shell(`LC_ALL=C sort ${flags}`, table);
    expect(await run(flags, table)).toMatchObject({ status: 0, stdout: gnu.stdout });
  });
});

// These are rows of the table of differences in the manual. Each list is in our order.
gnuTest.each([
  ['-V', '1.2.3-1|1.2.3'],
  ['-V', 'v2|3'],
  ['-V', 'a10 x|a2 1.0'],
  ['-n', '1|+5'],
  ['-n', "5|1'234"],
  ['-g', '0x10|2'],
  ['-h', '1M|2000K'],
  ['-h', '2k|1m'],
  ['-h', '2|1e3'],
  ['-h', 'x|-1'],
  ['-k2.1', 'a a|a  b'],
])('%s orders %j otherwise than GNU sort', async (flags, list) => {
  expect((await run(flags, lines(list))).stdout).toBe(lines(list));
  expect(shell(`LC_ALL=C sort ${flags}`, lines(list)).stdout).toBe(lines(list.split('|').reverse().join('|')));
});

describe('--keys and sort give what sorting in memory gives', () => {
  const word = stringOf([...'aAé!~ .-/01', '10'], 4);
  const amount = fc.constantFrom(
    '',
    'x',
    '0',
    '-0',
    '1',
    '01',
    '1.0',
    '-1.5',
    '2K',
    '1e3',
    '-1e999',
    '1e999',
    '2e1200',
    '3e-1200',
    'feb',
    'inf',
    '1'.repeat(30),
  );
  const list = zipped([column(word), column(amount), column(word)], '\t');
  const cell = fc.oneof(word, fc.constant('"a\nb"'), fc.constant('"a;""b"'));
  const table = `\ufeffTitle\r\n\r\na;b;c\r\n;;\r\n${zipped([column(cell), column(amount), column(cell)], ';')}`;
  const SORT = `LC_ALL=C sort -s -t '\t' -k1,1`;

  gnuTest.each([
    ...[
      '',
      '-r',
      '-b',
      '-f',
      '-fs',
      '-Vr',
      '--header',
      '--header -r',
      '-s -k1,1',
      '-sr -k1,1',
      '-k2',
      '-r -k2,2 -k1,1b',
    ],
    ...[
      '--paths',
      '--directories first',
      '--ordinal -r',
      '--leading-zeros first',
      '--eager-zeros',
      '--no-tie-break -k1,1',
    ],
    ...['--signed=anywhere --decimal . --thousands , --exponent', '--kind semver -r', '--kind debian -r'],
    ...['n', 'nr', 'g', 'gr', 'h', 'hr', 'M', 'd', 'V', 'fr'].map((letters) => `-t \\t -k2,2${letters} -k3`),
  ])('%s', async (flags) => {
    const keyed = await run(`--keys ${flags}`, list);
    expect(keyed.status).toBe(0);
    expect(shell(`${SORT} | cut -f2-`, keyed.bytes).stdout).toBe((await run(flags, list)).stdout);
  });

  gnuTest.each(['', '-r', '-s --by c', '--by b:nr --by a:f', '-k2,2h', '-g -k2'])('--csv -z %s', async (flags) => {
    const keyed = await run(`--keys --csv -z ${flags}`, table);
    expect(keyed.status).toBe(0);
    const piped = shell(`${SORT} -z | cut -z -f2-`, keyed.bytes).stdout;
    expect(piped).toBe((await run(`--csv -z ${flags}`, table)).stdout);
    expect(piped.replaceAll('\0', '\n')).toBe((await run(`--csv ${flags}`, table)).stdout);
  });

  test('the keys of earlier releases stay', async () => {
    expect((await run('--keys --header -t, -k2', 'h\nb,a1\n')).stdout).toBe("\th\nGF# H'GF#\tb,a1\n");
  });

  // These are the keys that 0.2.0 wrote, without the t or the --kind.
  test.each([
    ['--kind text', 'F17F#7Fi(!}"#" &F%'],
    ['--kind text --by day', 'F17F#7Fi(!}"#" F17F#7Fi(!}"#" &F%'],
    ['--by day:t', 'F17F#7Fi(!}"#" F17F#7Fi(!}"#" &F%'],
    ['--by sum:tr', 'yYz~~ F17F#7Fi(!}"#" &F%'],
    ['--by sum:n', '=F"|l~ F17F#7Fi(!}"#" &F%'],
    ['--kind text --by sum:n', '=F"|l~ F17F#7Fi(!}"#" &F%'],
  ])('--csv %s gives the keys of earlier releases for dates and numbers', async (flags, key) => {
    const { stdout } = await run(`--keys --csv ${flags}`, 'day,sum\n15/01/2031,-3\n');
    expect(stdout).toBe(`\tday,sum\n${key}\t15/01/2031,-3\n`);
  });
});
