import { compare } from '../src';
import { checkComparator } from '../src/testing';

test('a consistent comparator passes', () => {
  expect(checkComparator(compare, new Set(['a', 'A', 'a1', 1, null, undefined]))).toBeUndefined();
  expect(checkComparator(() => -0, ['a', 'b'])).toBeUndefined();
});

const BEATS = { rock: 'paper', paper: 'scissors', scissors: 'rock' };

test.each([
  ['number', (a, b) => a > b, ['a'], ['a'], 'compare("a", "a") = false'],
  ['number', (a, b) => a - b, [1, 'x'], [1, 'x'], 'compare(1, "x") = NaN'],
  ['reflexivity', (a, b) => (a.n < b.n ? -1 : 1), [{ n: 1 }], [{ n: 1 }], 'compare({"n":1}, {"n":1}) = 1'],
  ['antisymmetry', (a, b) => (a > b ? 1 : 0), [1, 2], [1, 2], 'compare(1, 2) = 0 and compare(2, 1) = 1'],
  [
    'transitivity of <',
    (a, b) => (a === b ? 0 : BEATS[a] === b ? -1 : 1),
    ['scissors', 'paper', 'rock'],
    ['scissors', 'rock', 'paper'],
    'compare("scissors", "paper") = 1',
  ],
  ['transitivity of =', (a, b) => (Math.abs(a - b) < 2 ? 0 : a - b), [1, 2, 3], [1, 2, 3], 'compare(1, 3) = -2'],
])('a broken law is reported: %s', (law, comparator, samples, values, message) => {
  expect(checkComparator(comparator, samples)).toEqual({ law, values, message: expect.stringContaining(message) });
});

test('a sample that JSON cannot hold is still reported', () => {
  expect(checkComparator(() => 1, [{ n: 1n }]).message).toContain('compare(an object, an object) = 1');
});

test('bad arguments are named', () => {
  expect(() => checkComparator(['a'], compare)).toThrow('"compare" must be a function, but got ["a"]');
  expect(() => checkComparator(compare)).toThrow('"samples" must be iterable, but got undefined');
});
