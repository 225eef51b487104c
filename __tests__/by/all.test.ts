// What holds for all the functions of alphadecimal/by.

import fc from 'fast-check';
import { createComparator } from '../../src';
import { asBytes, asDate, asDigits, asDuration, asId, asNumber, asRank, asTitle } from '../../src/by';
import { stringOf } from '../support/arbitraries';
import BY_ORDERS from '../support/by-orders.json';
import * as slow from '../support/by-reference';
import { expectAscending } from '../support/pairs';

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

const DATE = new Date(0);

describe.each([
  ['asTitle', asTitle],
  ['asBytes', asBytes],
  ['asDigits', asDigits],
  ['asDate', asDate],
  ['asNumber', asNumber],
  ['asDuration', asDuration],
  ['asId', asId],
])('%s', (name, convert) => {
  test('null and undefined pass through', () => expect([null, undefined].map(convert)).toEqual([null, undefined]));

  test('map may pass its index', () => {
    expect(['1K', 'The IV'].map(convert)).toEqual([convert('1K'), convert('The IV')]);
  });

  const own = { asBytes: 5, asNumber: 5, asDuration: 5, asDate: DATE }[name];

  test.each([[5], [{}], [['a']], [DATE], [true]])('%p is refused, unless the function gives such values', (value) => {
    if (value === own) return expect(convert(value)).toBe(value);
    expect(() => convert(value)).toThrow(TypeError);
    expect(() => convert(value)).toThrow(new RegExp(`${name} takes a string, .*null or undefined, but got`));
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
      if ([asBytes, asDate, asDuration, asNumber].includes(convert)) expect(result).toBeNull();
      else expect(result.endsWith('x?')).toBe(true);
    },
  );
});

// Nothing here is timed, but at this size quadratic work would not finish.
test.each([' ', '1', '1,', ',000', 'A', '$', '(', '1:', '1m', '\u0301\u0323'])('a long run of %j', (unit) => {
  for (const text of [`${unit.repeat(300_000)}1!`, `1${unit.repeat(300_000)}!`]) {
    expect([asNumber(text), asDate(text), asDuration(text)]).toEqual([null, null, null]);
  }
});
