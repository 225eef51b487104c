import { asDigits } from '../../src/by';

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

test('asDigits reads the large units in all their spellings', () => {
  expect(['第一萬章', '第兩千章', '三亿零五万', '一萬億', '第億', '億万', '𐐀II'].map(asDigits)).toEqual([
    ...['第10000章', '第2000章', '300050000', '1000000000000', '第100000000', '億万', '𐐀II'],
  ]);
});
