// The sample that is read before a long list must leave no trace in the list's order.

import { createCollation, cs, th } from '../../src/collations';
import * as unitCodes from '../../src/collations/keys/unit-codes';
import * as lightDigests from '../../src/sort/light-digests';
import * as reader from '../../src/sort/reader';
import { FEWEST_FOR_LIGHT_REHEARSAL, FEWEST_FOR_READER_REHEARSAL } from '../../src/sort/rehearsal';
import { python } from '../../src/versions';
import { expectStableSort } from '../support/ways';

const { TextReader } = reader;
const STARTS = ['.', 'ssssa', 'ssssz', '0123.', '01', 'a0 b', 'ch', '1:'];

const names = (size) => Array.from({ length: size }, (_, n) => `${STARTS[(n * 5) % 8]}${(n * n * 7919) % 1009}`);

afterEach(() => jest.restoreAllMocks());

test.each([
  ['text', {}],
  ['paths', { kind: 'path', descending: true }],
  ['a collation that ignores the dot', { alpha: createCollation('[alternate shifted]') }],
  ['a collation that has no code for the dot', { alpha: createCollation("&ssssm = '.'") }],
])('in the light way, with %s', (_, options) => {
  jest.spyOn(unitCodes, 'suitTexts').mockReturnValue(true);
  const lists = jest.spyOn(lightDigests, 'openList');
  expectStableSort(names(FEWEST_FOR_LIGHT_REHEARSAL), options);
  // Each of the two drivers opens the sample, and then the list.
  const sizes = lists.mock.calls.map(([list]) => list.length);
  expect(sizes).toEqual([1, FEWEST_FOR_LIGHT_REHEARSAL, 1, FEWEST_FOR_LIGHT_REHEARSAL]);
});

test.each([
  ['text', {}],
  ['ranked paths', { kind: 'path', directories: 'first' }],
  ['versions', { kind: 'version' }],
  ['SemVer', { kind: 'semver' }],
  ['Debian versions', { kind: 'debian' }],
  ['a version scheme', { kind: python }],
  ['formats of numbers', { signed: true, decimal: '.', thousands: ' ', exponent: true }],
  ['a collator', { locale: 'de' }],
  ['Czech', { alpha: cs }],
  ['Thai', { alpha: th }],
])('in the general loop, with %s', (_, options) => {
  const readers = jest.spyOn(reader, 'TextReader').mockImplementation((...given) => new TextReader(...given));
  expectStableSort(names(FEWEST_FOR_READER_REHEARSAL), options);
  expect(readers.mock.calls.filter(([, texts]) => texts.length === 1)).toHaveLength(1);
});
