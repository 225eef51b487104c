// Generators, each dense in the characters that matter to one part of the order.

import fc from 'fast-check';

const words = (list) => list.split(' ');

const DIGITS = words('0 0 0 00 1 1 2 9 10 49 50 007 100 999999999 1000000000 ０ ２ ٣ ٠ 𝟎 𝟏 𝟗');
const LETTERS = words('a A b B e E z é É è ß ẞ ı İ ſ K ø я Я й и 漢 가 ǅ ª ² Ⅷ 𐐀 𐐨 𠀀');
const SYMBOLS = [...' _-.~$/:\t\r\0\x1f\x7f€≠=～\uffff😀', '\u037e', ';'];
const ODDITIES = ['\u0300', '\u0301', '\u036f', '\u0370', '\u0483', '\ud835', '\udfcf', '\udc00'];

export const UNITS = {
  text: [...DIGITS, ...LETTERS, ...SYMBOLS, ...ODDITIES],
  ties: [...words('a A á a\u0301 Á 1 01 001 １ 𝟏 0 -'), '\u0301'],
  formats: [
    ..."+-−.,.,_' \u00a0\u202feEa²𐐨\u0301",
    ...words('0 0 1 5 00 12 000 123 500 1234 ٣ 𝟎 𝟏𝟐𝟑 e1 e-1 e+2 .0 ,000'),
  ],
  path: [...'//\\...  -_(aaAbé\u0301😀', ...words('0 1 01 2 10 𝟏 txt')],
  version: [
    ...'...--+~_ vVabcmkAMé²𐐨😀\u0301',
    ...words('0 0 1 1 2 01 10 ٣ 𝟏 1.0 .0 .1 1234567890 dev DEV alpha beta pre preview rc RC cr snapshot post ſnapshot'),
  ],
  tag: [
    ...'....---__+~ @/vVabcmprRuzéÉK😀',
    ...words('0 0 1 1 1 2 01 10 1.0 1.0 1_0 1234567890 2031-04-09 .7z x64 dev eap alpha RC snapshot rev fix Final ga'),
    ...words(': app: 7zip- 3d- c41d07e -5aa01cd 8u402 -b06 jdk'),
  ],
};

export const stringOf = (units, maxLength = 6) => fc.string({ unit: fc.constantFrom(...units), maxLength });

/** Strings that mostly share a start and an end, so that comparisons get past the first character. */
export function familyOf(units, size = 6) {
  const members = fc.array(fc.tuple(stringOf(units, 3), fc.nat(7)), { minLength: size, maxLength: size });
  return fc
    .tuple(stringOf(units, 4), members, stringOf(units, 2))
    .map(([start, middles, end]) =>
      middles.map(([middle, form]) => (form === 0 ? start.toUpperCase() : start) + middle + (form & 1 ? end : '')),
    );
}

export const anyValue = (strings) =>
  fc.oneof(
    strings,
    fc.constantFrom(0, -0, 1, -1, 2, 10, 0.5, -0.5, 1.5, 5, 1e-7, 1e21, 1e23, Infinity, -Infinity, NaN),
    fc.constantFrom(0n, 1n, -1n, 10n, 10n ** 21n, 10n ** 23n, '0', '1', '01', '.5', '0.5', '-1', '+1', '1.50', '1a'),
    fc.double(),
    fc.constantFrom(null, undefined, true, false, new Date(-1), new Date(0), new Date(5), new Date(NaN)),
  );

const byLengthThenUnits = (a, b) => a.length - b.length || (a < b ? -1 : a > b ? 1 : 0);

export const ALPHAS = {
  folded: 'folded',
  ordinal: 'ordinal',
  collator: new Intl.Collator('en'),
  'lax collator': new Intl.Collator('da', { ignorePunctuation: true, sensitivity: 'case' }),
  function: byLengthThenUnits,
};

const someOf = (choices) =>
  fc.record(Object.fromEntries(Object.entries(choices).map(([name, values]) => [name, fc.constantFrom(...values)])), {
    noNullPrototype: true,
  });

const TIES = { leadingZeros: ['last', 'first'], tieBreak: [true, true, false] };
const PLAIN = { ...TIES, eagerZeros: [false, false, true] };
const FORMATS = {
  ...PLAIN,
  signed: [false, true, 'anywhere'],
  decimal: [false, '.', ','],
  thousands: [false, ',', '.', ' ', '_', "'"],
  exponent: [false, true],
};
const PATHS = { kind: ['path'], directories: ['mixed', 'mixed', 'first', 'last'] };
const withoutClash = (options) => options.filter(({ decimal, thousands }) => !decimal || decimal !== thousands);

/** Each setting: its name, the units of its strings, and its options. */
export const SETTINGS = [
  ['text', UNITS.text, someOf(PLAIN)],
  ['near ties', UNITS.ties, someOf(PLAIN)],
  ['number formats', UNITS.formats, withoutClash(someOf(FORMATS))],
  ['paths', UNITS.path, someOf({ ...PLAIN, ...PATHS })],
  ['paths with formats', [...UNITS.path, ...UNITS.formats], withoutClash(someOf({ ...FORMATS, ...PATHS }))],
  ['versions', UNITS.version, someOf({ ...TIES, kind: ['version'] })],
];

export const directions = someOf({ descending: [false, true], nulls: ['last', 'first'] });
