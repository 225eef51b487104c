import { createComparator, createSortKey, sort } from 'alphadecimal';
import { parseVersion, tag } from 'alphadecimal/versions';
import fc from 'fast-check';
import { addNumber, addWord, takeKey } from '../../src/versions/key-buffer';
import { number, word } from '../../src/versions/scheme';
import { familyOf, stringOf, UNITS } from '../support/arbitraries';
import { expectAscending, expectSameOrder, plainOrder } from '../support/pairs';
import CASES from '../support/tag-cases.json';
import { compareTags, readTag } from '../support/tag-reference';

test.each(CASES)('$name', ({ options, ascending }) => {
  const key = createSortKey({ ...options, kind: tag });
  expectAscending(ascending, createComparator({ ...options, kind: tag }));
  expectAscending(ascending, (a, b) => plainOrder(key(a), key(b)));
});

test.each([
  'OpenSSL_0_9_8 OpenSSL_0_9_8z OpenSSL_0_9_8za OpenSSL_1_1_1-pre9 OpenSSL_1_1_1 openssl-3.0.0-alpha1 openssl-3.0.0',
  'go1.9beta2 go1.9rc1 go1.9 go1.9.1 go1.21.0',
  'weekly.2009-11-10 weekly.2009-11-10.1 weekly.2009-11-17',
  'v2_7_0_preview1 v2_7_0_rc1 v2_7_0 v2_7_1',
  'V_9_5 V_9_5_P1 V_9_6_P1',
  '6.0.0.Alpha9 6.0.0.CR1 6.0.0.Final 6.0.0.SP1',
  '1.3-develop 1.3-M2 1.3-eap-5 1.3-prerelease.6 1.3-rc-57 1.3',
  'notes.7z boost_1_9_0.7z boost_1_84_0.7z boost_1_84_0_p1.7z tool-1.4.7z tool-1.4.1.7z',
  'hub.example:5000/app:latest k8s.example/log4j2:9 k8s.example/log4j2:10-jdk1.8 k8s.example/log4j2:v11',
  '@acme/s3@2 @acme/s3@10 python3.11:2 python3.11:3',
  '3d-viewer-1.9 3d-viewer-1.10 9base-6 9base-10 9e-1 9f 19beta3-alpine3.24 19-alpine3.20',
  '5aa01cd sha-5aa01cd main-f3a9c01-1925003600 main-1234567-1925050000 main-0b7d2e4-1925090000',
  '1.0 1.0-alpine 1.0-b071234 1.0-c41d07e2a 1.0-linux 1.0-1 1.0.1 1.0.1.5aa01cd 1.0.1.1',
  '42 42-5aa01cd 42-1 1502.v9d1e07f3a2c4 1511 1511.v2b4a_8c1f0e',
  '1.0b123456 1.0 240105 240105a 20310105b1 20310105 20310105a',
  'jdk8-b99 jdk8-b132 jdk8u5-b13 jdk8u402 jdk8u402-b06 jdk8u402-b10 jdk9-b01',
  '1.8.0_402 1.8.0_402-b06 8u402-b06-jre 21-jre 21_35-jre 21.0.1_12-jre',
])('%s', (list) => {
  const ascending = list.split(' ');
  expectAscending(ascending, createComparator({ kind: tag, tieBreak: false }));
  expect(sort(ascending.toReversed(), { kind: tag })).toEqual(ascending);
});

test('the order is that of the reference', () => {
  const compare = createComparator({ kind: tag, tieBreak: false });
  fc.assert(
    fc.property(familyOf(UNITS.tag, 12), (labels) => expectSameOrder(labels.filter(readTag), compare, compareTags)),
  );
});

test('the parts are those of the reference', () => {
  for (const label of fc.sample(stringOf(UNITS.tag, 8), 3000)) {
    const { release, isPreRelease, variant } = readTag(label) ?? {};
    const expected = release && { release: release.map(([, part]) => Number(part)), isPreRelease, variant };
    expect([label, parseVersion(label)]).toEqual([label, expected && expect.objectContaining(expected)]);
  }
});

// Nothing here is timed, but at this size quadratic work would not finish.
test.each(['a1', 'ab1', '1', '1-', 'v', '-', 'A', '.7z', '~', 'é', 'a:', '1u', '.va_', '-5aa01cd'])(
  'a long name or suffix of %j',
  (unit) => {
    const run = unit.repeat(200_000);
    expect(parseVersion(`xx${run}x 1.5 x${run}`).release).toEqual([1, 5]);
    expect(createComparator({ kind: tag })(`xx${run}x 1.5`, `xx${run}x 1.10`)).toBeLessThan(0);
  },
);

test('the fast way to write a key gives the symbols of the plain one', () => {
  const written = (add, text) => {
    add(`-${text}-`, 1, text.length + 1);
    return takeKey();
  };
  for (const digits of [...fc.sample(stringOf([...'00123459'], 12), 500), '9'.repeat(5000)])
    expect(written(addNumber, digits)).toBe(number(digits));
  for (const letters of fc.sample(stringOf([...'az\x80é😀']), 200))
    expect(written(addWord, letters)).toBe(word(letters));
});
