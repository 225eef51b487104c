import { runInNewContext } from 'node:vm';
import { compare, compareVersions, createComparator } from '../../src';
import { expectAscending } from '../support/pairs';

const MISSING = [null, undefined, NaN, new Date(NaN)];

test('labels, then dates, booleans and missing values', () => {
  const labels = ['', '-9', -Infinity, -5, [0, -0], 1.25, 1.5, 101, '101A', 102, '9'.repeat(400), Infinity, 'a'];
  expectAscending([...labels, new Date(-1), new Date(1), false, true, MISSING], compare);
});

test('on a tie numbers precede bigints, and those strings', () => {
  expectAscending([1, 1n, '1', '01', 1e23, 10n ** 23n, `1${'0'.repeat(23)}`], compare);
  expectAscending(['+4', 5, '+5', '5'], createComparator({ signed: true }));
  expectAscending([[1, 1n, '1', '01'], 2], createComparator({ tieBreak: false }));
});

test('a number has the value that it spells', () => {
  expectAscending([10n ** 23n - 1n, 1e23, 10n ** 23n + 1n], compare);
  expectAscending(['0.09999999999999999999', 0.1, '0.10000000000000000001'], createComparator({ decimal: '.' }));
});

test('as a version a number is its spelling', () => {
  expectAscending([1.5, '1.5', 1.25, 2n], compareVersions);
});

test('missing values keep their place in either direction', () => {
  expectAscending([true, 'b', 'a', MISSING], createComparator({ descending: true }));
  expectAscending([MISSING, 'a', 'b', true], createComparator({ nulls: 'first' }));
  expectAscending([MISSING, true, 'b', 'a'], createComparator({ nulls: 'first', descending: true }));
});

test('a date from another realm is a date', () => {
  expectAscending([new Date(1), runInNewContext('new Date(2)'), new Date(3)], compare);
});

test.each([
  [{}, 'Object'],
  [['a'], 'Array'],
  [Symbol('s'), 'Symbol'],
  [() => 1, 'Function'],
  [new Map(), 'Map'],
])('%p is refused by its type', (value, type) => {
  const message = new RegExp(`type ${type}: use the "by" option`);
  expect(() => compare(value, 'a')).toThrow(TypeError);
  expect(() => compare(null, value)).toThrow(message);
  expect(() => createComparator({ nulls: 'first' })(null, value)).toThrow(message);
});
