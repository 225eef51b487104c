import fc from 'fast-check';
import { compare, createComparator, sortKey } from '../../src';
import { isWordCharacter, LETTER, traitsOf } from '../../src/scan/characters';
import { familyOf } from '../support/arbitraries';
import { expectSameOrder } from '../support/pairs';
import { digitValue, reference } from '../support/reference';

const CODE_POINTS = Array.from({ length: 0x110000 }, (_, codePoint) => String.fromCodePoint(codePoint));
const PRINTABLE = CODE_POINTS.slice(0x20, 0x7f);

test('every digit that Intl knows has the value that Intl gives it', () => {
  const digits = CODE_POINTS.filter((character) => digitValue(character) !== undefined && /\p{Nd}/u.test(character));
  const byValue = createComparator({ tieBreak: false });
  expect(digits.length).toBeGreaterThan(600);
  expect(digits.filter((digit) => byValue(`1${digit}`, `1${digitValue(digit)}`) !== 0)).toEqual([]);
});

test('the digits are the 770 of Unicode 17, whatever the engine knows', () => {
  const byValue = createComparator({ alpha: 'ordinal', tieBreak: false });
  const digits = CODE_POINTS.filter((character) => byValue(`1${character}`, '9') > 0);
  expect(digits).toHaveLength(770);
  // U+11DE2 is the 2 of Tolong Siki, which is new in Unicode 17.
  expect(byValue('\u{11de2}', '2')).toBe(0);
});

test("the changelog's step mends keys that version 0.3.0 made on Node 18", () => {
  const rows = [
    { name: 'a3', key: 'GF%' },
    { name: 'a\u{11de2}', key: 'GEt#%!"|t#%' },
    { name: 'a1', key: 'GF#' },
    { name: 'b', key: 'H' },
  ];
  const namesInOrder = () => rows.toSorted((a, b) => (a.key < b.key ? -1 : 1)).map(({ name }) => name);
  const right = rows.map(({ name }) => name).sort(compare);
  expect(namesInOrder()).not.toEqual(right);
  for (const row of rows) if (/[\u{10000}-\u{10ffff}]/u.test(row.name)) row.key = sortKey(row.name);
  expect(namesInOrder()).toEqual(right);
});

test('every character that has a case or a decomposition is ranked as the rules say', () => {
  const sorted = CODE_POINTS.filter((c) => c.toUpperCase() !== c.toLowerCase() || c.normalize('NFD') !== c)
    .filter((character) => !/\p{Script=Hangul}/u.test(character))
    .concat(CODE_POINTS.slice(0, 0x400))
    .sort(compare);
  expect(sorted.filter((character, n) => n > 0 && reference(sorted[n - 1], character) > 0)).toEqual([]);
});

test('folding never turns a word character into a symbol, or the reverse', () => {
  const assigned = CODE_POINTS.filter((character) => !/[\p{Cn}\p{Co}\p{Ideographic}]/u.test(character));
  const isMisread = (c) => isWordCharacter(traitsOf(c.codePointAt(0))) !== /[\p{L}\p{M}\p{N}]/u.test(c);
  expect(assigned.filter(isMisread)).toEqual([]);
});

describe('on printable ASCII the default order is that of a numeric English collator', () => {
  const collator = new Intl.Collator('en', { numeric: true });
  const expectAgreement = (texts) => expectSameOrder(texts, compare, (a, b) => collator.compare(a, b) || compare(a, b));

  test('for single characters', () => expectAgreement(PRINTABLE));

  test('for strings', () => {
    fc.assert(fc.property(fc.oneof(familyOf(PRINTABLE, 12), familyOf([...'0019aAbB .-_'], 12)), expectAgreement));
  });
});

test('the letters that are known without a pattern are letters that folding leaves alone', () => {
  const characters = CODE_POINTS.slice(0x500, 0xd800).filter((character) => !/\p{Cn}/u.test(character));
  const isLetter = (character) => (traitsOf(character.codePointAt(0)) & LETTER) !== 0;
  expect(characters.filter((character) => isLetter(character) !== /[\p{L}\p{M}]/u.test(character))).toEqual([]);
  const sorted = characters.toSorted(compare);
  expect(sorted.filter((character, n) => n > 0 && reference(sorted[n - 1], character) > 0)).toEqual([]);
});
