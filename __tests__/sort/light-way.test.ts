// The light way against the comparator. `expectStableSort` runs each long list through the general loop too.

import fc from 'fast-check';
import { sort } from '../../src';
import { createCollation, cs, de, hu, ja, ko, root, ru, th, zh } from '../../src/collations';
import { familyOf, stringOf, UNITS } from '../support/arbitraries';
import {
  countComparisons,
  expectStableSort,
  FEWEST_FOR_LIGHT_WAY,
  FEWEST_IN_LONG_LIST,
  FIRST_STRINGS,
  loadProgram,
  scattered,
  takesLightWay,
} from '../support/ways';

const sizes = fc.constantFrom(FEWEST_FOR_LIGHT_WAY, 100, FEWEST_IN_LONG_LIST, 300);
const orders = fc.record({ kind: fc.constantFrom('text', 'path'), descending: fc.boolean() });

/** The comparator checks a text with a digit that takes two units, which would hide a wrong digest. */
const withoutWideDigits = (units) => units.filter((unit) => !/(?![\0-\uffff])\p{Nd}/u.test(unit));

/** A collation judges a list by the starts of some strings. After this start, the light way gets awkward letters too. */
const PLAIN_START = 'b'.repeat(16);

/** As rows too, where identical strings can be told apart. */
function expectBothForms(texts, options) {
  expectStableSort(texts, options);
  expectStableSort(
    texts.map((name) => ({ name })),
    { ...options, by: 'name' },
  );
}

test.each([
  ['text', withoutWideDigits(UNITS.text)],
  ['near ties', withoutWideDigits(UNITS.ties)],
  ['file names', [...'..-aA\u0301٣яケ', '0', '1', '01', '10']],
  ['paths', withoutWideDigits(UNITS.path)],
  ['numbers with counts of one byte and of two', ['0', '1', '9', 'a', '1'.repeat(26), '9'.repeat(26)]],
  ['numbers around the longest count', ['0', '1', '9', 'a', '1'.repeat(127), '9'.repeat(127)]],
  ['surrogates, alone and in pairs', ['\ud83d', '\ude00', '\ude01', '𐐀', '𐐨', '\u{e0100}', '\uffff', '.', '1']],
  ['text with wide digits', UNITS.text],
  ['paths with wide digits', [...UNITS.path, '𝟎', '𝟗']],
])('%s', (_, units) => {
  // The starts are long enough to be skipped, and end at every place in a digest.
  const starts = fc.tuple(stringOf(units, 14), stringOf(units, 14));
  const lists = fc
    .tuple(
      starts,
      sizes.chain((size) => familyOf(units, size)),
    )
    .map(([[a, b], texts]) => texts.map((text, n) => [a, b, a.toUpperCase()][n % 3] + text));
  fc.assert(fc.property(lists, orders, expectBothForms), { numRuns: fc.readConfigureGlobal().numRuns / 2 });
});

const COLLATIONS = [
  root,
  cs,
  de,
  ja,
  ko,
  ru,
  th,
  zh,
  ...[
    '[reorder others digit]',
    '[alternate shifted]',
    '&b < a0',
    '&a << 0',
    '&0 << l',
    '&[last tertiary ignorable] = 0',
  ].map((rules) => createCollation(rules)),
];

test.each(COLLATIONS)('the collation $name', (alpha) => {
  // Most of these raise a doubt with some other, so each list has only a few.
  const units = fc.shuffledSubarray([..."aAchlßäéǆ·яйกเ가漢カー ._-'²₀ﷺ\u0301\u200d😀", '0', '01', '٣'], {
    minLength: 4,
    maxLength: 4,
  });
  const lists = units.chain((some) =>
    fc.array(stringOf([...some, 'b', 's', '1'], 9), { minLength: FEWEST_IN_LONG_LIST }),
  );
  const options = fc.record({
    descending: fc.boolean(),
    tieBreak: fc.boolean(),
    leadingZeros: fc.constantFrom('first', 'last'),
  });
  for (const [texts, more, start] of fc.sample(
    fc.tuple(lists, options, fc.constantFrom(PLAIN_START, `${PLAIN_START}bbbbbb`)),
    25,
  )) {
    expectStableSort(
      texts.map((text, n) => (n === 1 ? 'a' : start + text)),
      { ...more, alpha },
    );
  }
});

test('a letter that is spelled out as two has its place at every byte of a digest', () => {
  const names = scattered(400, (n) => 'b'.repeat(n % 8) + ['ß', 'ss', 'sr', 'st', 's'][n % 5] + 'abz'[n % 3]);
  expectStableSort(names, { alpha: de });
});

test.each([
  { alpha: cs, joined: 'ch', rival: 'd' },
  { alpha: ru, joined: 'и\u0306я', rival: 'йа' },
])('letters that join in $alpha.name do so at every byte of a digest', ({ alpha, joined, rival }) => {
  // No other name has these letters, so only a look past the end of a digest finds the second one.
  const others = scattered(FEWEST_IN_LONG_LIST, (n) => `a${n}`);
  for (let length = 0; length < 14; length++) {
    expectStableSort([...others, ...[joined, rival].map((end) => 'b'.repeat(length) + end)], { alpha });
  }
});

test.each([
  ['text', {}, [...'aAb.яケ\u0301', '0', '1']],
  ['paths', { kind: 'path' }, [...'aAb../', '0', '1']],
  ['a collation', { alpha: de }, [...'ßßssaя']],
])('a stretch that is shared after different starts is skipped in %s', (_, options, units) => {
  // Each name comes twice, so that no round places an item.
  const parts = fc.tuple(familyOf(units, 12), stringOf(units, 30), familyOf(units, 12));
  fc.assert(
    fc.property(parts, ([starts, stretch, ends]) => {
      const names = scattered(288, (n) => `bbbb${starts[n % 12]}${stretch}${ends[Math.floor(n / 24)]}`);
      expectStableSort(names, options);
    }),
  );
});

test('a number that is too long for its code does not tie with one that goes on with zeros', () => {
  const others = scattered(FEWEST_IN_LONG_LIST, (n) => `a${n}`);
  for (let length = 246; length < 262; length++) {
    const numbers = ['0000009', '', '0000001'].map((end) => '1'.repeat(length) + end);
    for (const descending of [false, true]) expectStableSort([...others, ...numbers], { descending });
  }
});

test.each([
  ['text', {}, [...'aA.я\u0301😀😁𝟎', '0', '1']],
  ['paths', { kind: 'path' }, [...'aAb../\\', '0', '1']],
  ['a collation', { alpha: cs }, [...'cchaя1']],
])('a start that the whole list shares can end anywhere in %s', (_, options, units) => {
  fc.assert(
    fc.property(stringOf(units, 12), familyOf(units, FEWEST_IN_LONG_LIST), fc.boolean(), (start, ends, descending) => {
      expectStableSort(
        ends.map((end) => PLAIN_START + start + end),
        { ...options, descending },
      );
    }),
  );
});

test.each([[['/']], [['/a/', '/b/']]])('long folders under %j', (roots) => {
  expectStableSort(scattered(400, (n) => `${roots[n % roots.length]}${'folder/'.repeat(40)}${(n * n) % 1009}`));
});

test.each([7, 30, 1023, 1024, 1030, 1036, 2000])(
  'a skip stops where one item differs or ends, after %i units',
  (at) => {
    const start = 'm'.repeat(2100);
    const names = scattered(FEWEST_IN_LONG_LIST, (n) => `${start}${n}`);
    for (const place of [0, 1, names.length - 2, names.length - 1]) {
      for (const rest of ['', `a${start}`, `z${start}`]) {
        expectStableSort(names.map((name, n) => (n === place ? start.slice(0, at) + rest : name)));
      }
    }
  },
);

test('a separator counts even if it stands only in a stretch that is skipped', () => {
  const paths = scattered(FEWEST_IN_LONG_LIST, (n) => `${n % 2 ? 'a' : 'A'}${'b'.repeat(30)}/${'c'.repeat(30)}${n}`);
  expectStableSort(paths, { kind: 'path' });
});

test('letters join even if the first of them stands only in a stretch that is skipped', () => {
  const names = scattered(FEWEST_IN_LONG_LIST, (n) => `${'b'.repeat(30)}c${'hiz'[n % 3]}${n}`);
  expectStableSort(names, { alpha: cs });
});

test.each([
  ['case', ['a/', 'A/']],
  ['zeros', ['1/', '01/', '0/', '00/', '10/']],
  ['accents', ['e/', 'é/', 'e\u0301/']],
  ['the script of a digit', ['3/', '٣/']],
  ['the separator', ['a/', 'a\\']],
  ['case after a dot', ['a.b/', 'a.B/', 'a/', 'a./']],
])('folders that tie but for %s keep their contents apart', (_, folders) => {
  const folderAt = (n) => folders[Math.floor(n) % folders.length];
  const paths = scattered(600, (n) => `${'xyz'[n % 3]}/${folderAt(n / 3)}${folderAt(n / 17)}file${n % 41}`);
  for (const descending of [false, true]) expectBothForms(paths, { kind: 'path', descending });
});

test('paths in folders that do not tie need few comparisons', () => {
  const paths = scattered(2000, (n) => `/usr/${['lib', 'share', 'bin'][n % 3]}/${n.toString(36)}/readme`);
  expect(countComparisons(paths, { kind: 'path' })).toBeLessThan(500);
});

test('with a collation, digests alone order names whose letters do not join', () => {
  const names = scattered(2000, (n) => `Höhe-${n}`);
  expect(countComparisons(names, { alpha: de })).toBeLessThan(70);
});

test.each([...'^-]\\'])('the sign %s is found when rules leave it without a code', (sign) => {
  const alpha = createCollation(`&ssssm = '${sign === '\\' ? '\\\\' : sign}'`);
  const names = scattered(FEWEST_IN_LONG_LIST, (n) => `${PLAIN_START}${[sign, 'ssssa', 'ssssz', '₀'][n % 4]}${n}`);
  expect(sort(['ssssz', sign, 'ssssa'], { alpha })).toEqual(['ssssa', sign, 'ssssz']);
  expect(takesLightWay(names, { alpha })).toBe(true);
  expectStableSort(names, { alpha });
});

test('with a collation, the comparator checks only the names with a character that has no code', () => {
  const names = scattered(2000, (n) => (n === 1234 ? 'Höhe-₀' : `Höhe-${n}`));
  expect(countComparisons(names, { alpha: de })).toBeLessThan(100);
  expectStableSort(names, { alpha: de });
});

test.each([
  { alpha: de, words: ['Größe_(', 'Höhe-'], isLight: true },
  { alpha: cs, words: ['chata', 'řeka', 'město', 'dům', 'žena', 'pes', 'kůň'], isLight: false },
  { alpha: cs, words: ['řeka', 'město', 'dům', 'žena', 'pes', 'kůň'], isLight: true },
  { alpha: ru, words: ['Глава'], isLight: true },
  { alpha: hu, words: ['szoba', 'könyv', 'ház'], isLight: false },
  { alpha: th, words: ['เมือง'], isLight: false },
  { alpha: ko, words: ['한글'], isLight: false },
  { alpha: zh, words: ['文件'], isLight: false },
])('whether it takes a list in the collation $alpha.name is $isLight', ({ alpha, words, isLight }) => {
  const names = scattered(2000, (n) => `${words[n % words.length]} ${n}`);
  expectStableSort(names, { alpha });
  expect(takesLightWay(names, { alpha })).toBe(isLight);
});

/** Five letters put the next code across the end of a digest. The odd name keeps them from being skipped. */
const acrossDigests = (characters) => characters.map((character, n) => (n === 1 ? 'z' : `abcde${character}`));

test('every UTF-16 unit has its place', () => {
  expectStableSort(acrossDigests(scattered(0x10000, (unit) => String.fromCharCode(unit))));
});

test('code points from every plane have their place', () => {
  const characters = withoutWideDigits(scattered(0x10000, (n) => String.fromCodePoint(0x10000 + 16 * n + (n % 16))));
  expectStableSort(acrossDigests(characters));
});

test('a list leaves nothing behind that changes the next one', () => {
  const lists = [
    [['A/2', 'a/3', 'A/1', 'a.b', 'a b'], { kind: 'path' }],
    [['a/b', 'a.b', 'a b', 'a\\b'], {}],
    [['1𝟎', '9', '11', '𐐀', 'z'], {}],
    [['b', 'a10', 'a9'], { descending: true }],
    [['ß', 'st', 'z', 'a.b', 'a b'], { alpha: de }],
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...lists)), (turns) => {
      for (const [texts, options] of turns) {
        expectStableSort(
          scattered(FEWEST_IN_LONG_LIST, (n) => texts[n % texts.length]),
          options,
        );
      }
    }),
    { numRuns: 20 },
  );
});

test.each([
  ['ASCII', (n) => `IMG_${n}.jpg`],
  ['German in NFD', (n) => `Gro\u0308ße ${n}`],
  ['Russian', (n) => `Глава ${n}`],
  ['Japanese', (n) => `チケット第${String(n).replace(/\d/g, (digit) => '０１２３４５６７８９'[digit])}号`],
  ['timestamps', (n) => `${1_700_000_000_000 + n}.log`],
  ['emoji', (n) => `${['📁', '🎵', '𠮷'][n % 3]} ${n}`],
  ['numbers of 78 digits', (n) => `${'7'.repeat(74)}${1000 + n}`],
  ['repeats', (n) => `name ${n % 7}`],
])('digests alone order names in %s', (_, make) => {
  const names = scattered(2000, make);
  for (const options of [{}, { kind: 'path' }, { descending: true }]) {
    expect(countComparisons(names, options)).toBeLessThan(70);
  }
});

test.each([{}, { kind: 'path' }, { alpha: de }])('it takes the strings of a column with missing values', (order) => {
  const gaps = [null, undefined, NaN, new Date(NaN)];
  const names = scattered(600, (n) => (n % 7 === 0 ? gaps[n % 4] : ['', 'a', 'A'][n % 3] + 'b'.repeat(n % 50)));
  for (const nulls of ['first', 'last']) {
    for (const descending of [false, true]) expectBothForms(names, { ...order, nulls, descending });
  }
  expect(takesLightWay(names, order)).toBe(true);
});

test('a hole among scattered rows is a missing value', () => {
  const rows = scattered(400, (n) => ({ name: `a${n}` }));
  delete rows[7];
  const present = rows.filter(Boolean).sort((a, b) => a.name.slice(1) - b.name.slice(1));
  expect(sort(rows, { by: 'name', nulls: 'first' })).toStrictEqual([undefined, ...present]);
});

test.each([
  { lengths: [FIRST_STRINGS - 400, 200, 200, 200, 50], areLight: [true, true, true, false, true] },
  { lengths: [1000, FIRST_STRINGS - 999, 200], areLight: [true, false, false] },
  { lengths: [FIRST_STRINGS + 1, 200, 50], areLight: [false, false, true] },
])('of lists of $lengths strings, it takes the short ones and the first ones', ({ lengths, areLight }) => {
  const program = loadProgram();
  const squares = (size) => scattered(size, (n) => (n * n) % 1009);
  // Numbers do not count.
  program.sort(squares(FIRST_STRINGS));
  expect(lengths.map((size) => takesLightWay(squares(size).map(String), {}, program))).toEqual(areLight);
});

test.each([
  ['names', (n) => `a${n}`, true],
  ['paths in one folder', (n) => `/home/docs/a${n}`, true],
  ['paths in several folders', (n) => `/home/${n}/a`, false],
  ['Windows paths in several folders', (n) => `C:\\${n}\\a`, false],
])('whether it takes a short list of %s', (_, make, isLight) => {
  expectStableSort(scattered(100, make), { kind: 'path' });
  expect(takesLightWay(scattered(100, make), { kind: 'path' })).toBe(isLight);
});

test.each([FIRST_STRINGS, FIRST_STRINGS + 1])('%i items', (size) => {
  expectStableSort(
    scattered(size, (n) => `${(n * n) % 1009}-${n}`),
    { descending: true },
  );
});
