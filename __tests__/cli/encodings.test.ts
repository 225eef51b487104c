// Lists as people save them.

import { expectFailure, run, save, saved, shell, shellTest } from '../support/command';

const SORTED = ['', '€5', 'Émile 2', 'émile 10', 'Eva', 'Šárka', 'Zoë'];
const SHUFFLED = [3, 6, 0, 5, 2, 1, 4].map((n) => SORTED[n]);

const joined = (lines, end = '\n') => lines.map((line) => line + end).join('');
const utf8 = (text) => Buffer.from(text);
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
const windows1252 = (text) => Buffer.from(text.replace('€', '\x80').replace('Š', '\x8a'), 'latin1');
const decomposed = (text) => utf8(text.normalize('NFD'));

const expectBytes = ({ status, bytes }, expected) => {
  expect([status, bytes.toString('latin1')]).toEqual([0, expected.toString('latin1')]);
};

describe.each([
  ['UTF-8', utf8, utf8],
  ['UTF-8 with a mark', (text) => utf8(`\ufeff${text}`), utf8],
  ['UTF-16LE', utf16, utf8],
  ['UTF-16BE', (text) => utf16(text).swap16(), utf8],
  ['Windows-1252', windows1252, windows1252],
  ['decomposed accents', decomposed, decomposed],
])('%s', (_, saved, written) => {
  test.each(['\n', '\r\n', '\r'])('with %j, the last one there or not', async (end) => {
    expectBytes(await run([], saved(joined(SHUFFLED, end)), 1), written(joined(SORTED, end)));
    expectBytes(await run([save('list', saved(SHUFFLED.join(end)))]), written(joined(SORTED, end)));
  });

  test('has the keys of the clean list', async () => {
    const keys = async (input) => (await run('--keys --ordinal', input)).stdout.match(/^\S+(?=\t)/gm);
    expect(await keys(saved(joined(SHUFFLED, '\r')))).toEqual(await keys(joined(SHUFFLED)));
  });
});

test('files of different forms go together, each line with its own end', async () => {
  const files = [utf16('é3\r\né20'), windows1252('é10\ré1\r'), utf8('\ufeffé2\n'), decomposed('é4')];
  const expected = [windows1252('é1\r'), utf8('é2\né3\r\n'), decomposed('é4\r\n'), windows1252('é10\r')];
  expectBytes(
    await run(files.map((bytes, n) => save(`form${n}`, bytes))),
    Buffer.concat([...expected, utf8('é20\r\n')]),
  );
});

test('one bad line does not change how the others read', async () => {
  const [good, bad] = [utf8('é\n'), windows1252('à\n')];
  expectBytes(await run([], Buffer.concat([good, utf8('b\n'), bad])), Buffer.concat([bad, utf8('b\n'), good]));
});

test('the command says once that it reads lines as Windows-1252', async () => {
  const input = windows1252('é\nà\n');
  expect((await run([], input)).stderr).toMatch(/^.*Windows-1252.*--encoding\n$/);
  expect((await run('--encoding windows-1252', input)).stderr).toBe('');
});

test.each(['-u', '-fu', '-u -k2', '-u -S 1b', '-u --csv --no-header'])(
  '%s keeps a line in both encodings',
  async (flags) => {
    const [old, usual] = [windows1252('1 café\n'), utf8('1 café\n')];
    expectBytes(await run(flags, Buffer.concat([old, usual, old, usual])), Buffer.concat([usual, old]));
  },
);

test('-u still merges the lines of Windows-1252 whose keys are equal', async () => {
  expectBytes(await run('-u -k1,1', windows1252('1 é\n1 e\n')), windows1252('1 é\n'));
});

shellTest.each(['-m grows', '--keys grows', '--keys < grows', '--keys same empty'])(
  '%s ends when its output is added to its input',
  (args) => {
    const list = 'a line of some length\n'.repeat(20_000);
    for (const name of ['grows', 'same', 'empty']) save(name, name === 'empty' ? '' : list);
    const target = args.split(' ').at(-1);
    const { stdout } = shell(`ulimit -f 20000; alphadecimal ${args} >> ${target} && wc -l < ${target}`);
    expect(Number(stdout)).toBe(target === 'empty' ? 20_000 : 40_000);
  },
);

test.each([
  ['mixed line ends', 'c\nb\r\na\n', 'a\nb\r\nc\n'],
  ['mixed line ends after a CR', 'c\rb\r\na\n', 'a\nb\r\nc\r'],
  ['an unended line after a name that ends in CR', 'Icon\r\nb\na', 'a\nb\nIcon\r\n'],
  ['a CR inside a line', 'c\nb\ra\n', 'b\ra\nc\n'],
  ['a NUL inside a line', 'bb\0c\na\n', 'a\nbb\0c\n'],
  ['only empty lines', '\n\n', '\n\n'],
  ['one short line', 'a', 'a\n'],
  ['one line that ends in CR', 'a\r', 'a\r'],
  ['only a mark', '\ufeff', ''],
])('%s', async (_, input, output) => expect((await run([], input)).stdout).toBe(output));

test.each([65_533, 65_534, 65_535, 65_536, 200_000])('a line of %i bytes may end across two reads', async (length) => {
  const long = 'x'.repeat(length);
  expect((await run([save('long', `${long}\r\né\r\n`)])).stdout).toBe(`é\r\n${long}\r\n`);
  const half = `${long.slice(length / 2 + 1)}😀`;
  expect((await run([save('long', utf16(`${half}\r\né\r\n`))])).stdout).toBe(`é\r\n${half}\r\n`);
});

test.each([
  ['cut UTF-16', utf16('ab\n').subarray(0, -1), /bad: is marked as UTF-16, but is cut short/],
  ['an unpaired surrogate', utf16('a\ud800\n'), /unpaired surrogate/],
  ['UTF-16 with no mark', utf16('ab\n').subarray(2), /bad: looks like UTF-16 with no byte-order mark/],
  ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]), /UTF-32/],
])('%s is refused and not mangled', async (_, bytes, message) =>
  expectFailure(await run([save('bad', bytes)]), message),
);

describe('--encoding', () => {
  const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');

  test.each([
    ['windows-1251', 'ff0a e00a', 'e00a ff0a'],
    ['koi8-r', 'c40a d70a', 'd70a c40a'],
    // `ß` takes four bytes.
    ['gbk', 'b0a10a 813089380a', '813089380a b0a10a'],
    ['latin1', '7a0a 8a0a', '8a0a 7a0a'],
    // Full-width 10 and 2.
    ['shift_jis', '8250824f0a 82510a', '82510a 8250824f0a'],
    ['iso-2022-jp', '1b2442233123301b28420a 390a', '390a 1b2442233123301b28420a'],
    ['utf-16le', '62000a00 e1000a00', 'e1000a00 62000a00'],
    ['utf-16', 'feff 0062000a 0061', 'feff 0061000a 0062000a'],
  ])('%s is compared as text, and written as it came', async (label, input, output) => {
    expectBytes(await run(['--encoding', label], hex(input)), hex(output));
  });

  test.each(['euc-kr', 'cp949'])('%s has every Hangul syllable of Windows-949', async (label) => {
    // 가 (EUC-KR), 갂 and 똠 (Windows only), 힣 (the last of those), and €.
    expectBytes(
      await run(`-fu --encoding ${label}`, hex('c6520a 8c630a 81610a 81410a b0a10a a2e60a')),
      hex('a2e60a b0a10a 81410a 81610a 8c630a c6520a'),
    );
    expect((await run(`-c --encoding ${label}`, hex('c6520a 8c638141'))).stderr).toContain('out of order: 똠갂');
  });

  test('a separator is not found inside a character', async () => {
    // The second byte of ポ is that of |.
    const [header, first, second] = ['617c620a', '837c7c310a', '617c320a'];
    expectBytes(await run('--csv --by b --encoding sjis', hex(header + second + first)), hex(header + first + second));
  });

  test.each([
    ['shift_jis', hex('61 8220 0a 62'), /not valid shift_jis/],
    ['windows-1251', utf8('\ufeffя'), /mark of utf-8, so leave out --encoding/],
  ])('input that is not %s is refused', async (label, input, message) => {
    expectFailure(await run(['--encoding', label], input), message);
  });
});

test.each([
  ['PK\x03\x04\x14\0', /zip.*CSV/],
  ['\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1', /Excel/],
  ['\x1f\x8b\x08\0', /gzip/],
  ['%PDF-1.7', /PDF/],
  ['PAR1\x15\x04', /Parquet/],
])('a file that starts with %j is no text', async (start, message) => {
  const bytes = Buffer.from(`${start}\nb\na\n`, 'latin1');
  expectFailure(await run(`--csv -k1,1 -o book ${save('book', bytes)}`), message);
  expect(saved('book')).toBe(String(bytes));
  expectFailure(await run('--keys - book', 'a\n'), message);
  expectFailure(await run('', bytes, 1), message);
});

test.each(['PAR1', 'PK', '%PDF'])('a list may start with %s', async (name) => {
  expect((await run('', `${name}\nZ\n`)).stdout).toBe(`${name}\nZ\n`);
});
