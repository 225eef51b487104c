import fc from 'fast-check';
import { createComparator } from '../src';
import { asBytes, asDate, asDigits, asId, asNumber, asRank, asTitle } from '../src/by';
import { stringOf } from './support/arbitraries';
import BY_ORDERS from './support/by-orders.json';
import * as slow from './support/by-reference';
import { expectAscending } from './support/pairs';

test.each(BY_ORDERS)('$name', ({ by: [name, options], ascending }) => {
  const convert = { asBytes, asDate, asDigits, asId, asNumber, asRank, asTitle }[name];
  expectAscending(ascending, createComparator({ by: (text) => convert(text, options) }));
});

test.each([
  ['asTitle', asTitle, [...'  "“([«)]»-’aAé²ｘ😀\u200b\u0301\t', 'the ', 'An ', 'The']],
  ['asBytes', asBytes, [...'115.,  -+eEkKMiBo()', '000', 'bytes']],
  ['asDigits', asDigits, [..."IIVXL  ..)-'aé1𐐀ⅠⅤⅫ第"]],
  ['asDigits', asDigits, [...'〇零一二两兩十十百千万萬亿億第1 ']],
])('%s follows its slow twin', (name, convert, units) => {
  const texts = fc.sample(stringOf(units, 7), 25 * fc.readConfigureGlobal().numRuns);
  expect(texts.filter((text) => convert(text) !== slow[name](text))).toEqual([]);
});

describe.each([
  ['asTitle', asTitle],
  ['asBytes', asBytes],
  ['asDigits', asDigits],
  ['asDate', asDate],
  ['asNumber', asNumber],
  ['asId', asId],
])('%s', (name, convert) => {
  test('null and undefined pass through', () => expect([null, undefined].map(convert)).toEqual([null, undefined]));

  test('map may pass its index', () => {
    expect(['1K', 'The IV'].map(convert)).toEqual([convert('1K'), convert('The IV')]);
  });

  test.each([[5], [{}], [['a']], [new Date(0)], [true]])('%p is refused', (value) => {
    expect(() => convert(value)).toThrow(TypeError);
    expect(() => convert(value)).toThrow(`${name} takes a string, null or undefined, but got`);
  });

  test('bad options are refused, even with no text', () => {
    expect(() => convert(null, { nope: 1 })).toThrow(`Unknown option "nope". ${name} takes`);
    for (const options of [null, 'x', []]) expect(() => convert('', options)).toThrow(/must be an object/);
  });

  // Nothing is timed, but quadratic work would not finish.
  test.each([' ', '(', '"', '1', ',000', 'I', 'I.', 'Ⅰ', '十', '一', '\u0301\u0316', '\u200b'])(
    'a long run of %j',
    (unit) => {
      const result = convert(`1${unit.repeat(300_000)}x?`);
      if ([asBytes, asDate, asNumber].includes(convert)) expect(result).toBeNull();
      else expect(result.endsWith('x?')).toBe(true);
    },
  );
});

describe('asTitle', () => {
  test.each([
    ['So\u00adft\u200b ｗｉｄｅ ｶﾞ x² e\u0301', 'Soft wide ガ x² é'],
    ['it’s ‘aʼ „b“ c–d', "it's 'a' \"b\" c-d"],
    [' \t x\u00a0\u3000y\u0085z\n', 'x y z'],
    ['...And', 'And'],
    ['🧺 ½ load', '½ load'],
    ['!!!', '!!!'],
    ['', ''],
    ['"Sly" Fox', 'Sly Fox'],
    ['« Le » [x] (y)', 'Le [x] (y)'],
    ['[("x")] b) c', 'x b) c'],
    ['[*] Fox [2]', 'Fox [2]'],
    ['(open', 'open'],
    ['THE Ark', 'Ark'],
    ['An Ark', 'Ark'],
    ['The A Team', 'A Team'],
    ['The "Sly" Fox', 'Sly Fox'],
    ['The ...', 'The ...'],
    ['The', 'The'],
    ['Theory', 'Theory'],
    ['A-Z', 'A-Z'],
  ])('%j gives %j', (text, title) => expect(asTitle(text)).toBe(title));

  test.each([
    ['The Ark', [], 'The Ark'],
    ['L’Aube', ['l’'], 'Aube'],
    ["l' Aube", [" L' "], 'Aube'],
    ['Les Cerises', ['le'], 'Les Cerises'],
    ['De la Mer', ['de', 'de  la'], 'Mer'],
    ['Ένα Βιβλίο', ['ε\u0301να'], 'Βιβλίο'],
  ])('%j with the articles %j gives %j', (text, articles, title) => expect(asTitle(text, { articles })).toBe(title));

  test.each([['the'], [[1]], [['']], [null]])('the articles %j are refused', (articles) => {
    expect(() => asTitle('a', { articles })).toThrow(/"articles" must be a list of words/);
  });
});

describe('asBytes', () => {
  test.each([
    [0, ['0', '0 bytes', '-0', '0K']],
    [1, ['1', ' 1 B\n', '1byte', '1 BYTES', '1 o', '+1', '1.', '١']],
    [1024, ['1K', '1 kB', '1.0 KiB', '1ki', '1\u00a0Ko', '1 Kio', '1,024', '1 024 B', '1\u202f024']],
    [512, ['.5K', '5e-1K']],
    [-1024, ['-1K', '−1K']],
    [1.5 * 2 ** 20, ['1.5 MB (1,572,864 bytes)', '1.5M(x)']],
    [1000 * 2 ** 20, ['1e+03MB', '1E3M']],
    [2 ** 60, ['1E', '1 EB', '1024P', '1,048,576 T']],
    [null, ['', 'K', '-', 'n/a', '1,5 GB', '1,0000', '0,500 GB', '1 KBs', '1 Z', '1 iB', '1K 2K', '1 K B', '(1K)']],
  ])('%p', (bytes, sizes) => expect(sizes.map(asBytes)).toEqual(sizes.map(() => bytes)));

  test('a decimal comma swaps the marks', () => {
    const sizes = ['1,5K', '1.536', '1 536', '1.5K'];
    expect(sizes.map((size) => asBytes(size, { decimal: ',' }))).toEqual([1536, 1536, 1536, null]);
    expect(() => asBytes('1', { decimal: ';' })).toThrow('Option "decimal" must be one of ".", ",", but got ";"');
  });
});

describe('asDigits', () => {
  test('every Roman numeral from 1 to 89', () => {
    const SIGNS = Object.entries({ L: 50, XL: 40, X: 10, IX: 9, V: 5, IV: 4, I: 1 });
    function roman(n) {
      const [sign, value] = SIGNS.find(([, size]) => size <= n) ?? [];
      return sign ? sign + roman(n - value) : '';
    }
    for (let n = 1; n < 90; n++) expect(asDigits(`Part ${roman(n)}`)).toBe(`Part ${n === 50 ? 'L' : n}`);
  });

  test.each([
    ['I. Dawn', '1. Dawn'],
    ['V) Five', '5) Five'],
    ['X - Ten', '10 - Ten'],
    ['I', '1'],
    ['II Kings', '2 Kings'],
    ['Rally V.mkv', 'Rally 5.mkv'],
    ['Rally X Gold', 'Rally 10 Gold'],
    ['Vol.I', 'Vol.1'],
    ['Rally_IV_(II)', 'Rally_4_(2)'],
    ['Part I 2', 'Part 1 2'],
    ['第ⅩⅢ章 Ⅻ ⅠⅤ', '第13章 12 4'],
    ['十 十二 二十 一百零五 百五 两百三十', '10 12 20 105 105 230'],
    ['二〇二四 〇七 零', '2024 07 0'],
    ['一千零一十 一万零一 十万 九千九百九十九万九千九百九十九', '1010 10001 100000 99999999'],
    ['第百章 第千 第万', '第100章 第1000 第10000'],
  ])('%j gives %j', (text, digits) => expect(asDigits(text)).toBe(digits));

  test.each([
    ...['Size L', 'I.Q.', 'On T.V.', 'V for Victory', 'X-Men', 'What I Did', "So I'm", 'Henry IV’s', 'Part iv'],
    ...['IIII', 'VV', 'IL', 'XC', 'MIX', 'XII3', 'éII', '𐐀II', 'II\u0301', 'ⅤⅤ'],
    ...['3万円', '十２', '百合', '千葉', '万一', '十十', '三四十', '十百', '二十〇', '零十', '一万二万', '一万十十'],
  ])('%j stays', (text) => expect(asDigits(text)).toBe(text));
});
