// The kinds 'semver' and 'debian', against the reference and against the tools that own the formats.

import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import semver from 'semver';
import { compareDebian, compareSemver, createComparator, createSortKey, sort } from '../../src';
import { anyValue, directions, familyOf, stringOf } from '../support/arbitraries';
import { expectAscending, expectSameOrder, plainOrder } from '../support/pairs';
import { reference } from '../support/reference';
import { FEWEST_IN_LONG_LIST } from '../support/ways';

const SEMVER_UNITS = [...'...--+0011290avAVé٣\n', '10', '01', 'rc', '12345678901234567890'];
const DEBIAN_UNITS = [...'..--+~~:0011290aAzZ_ é٣\0😀\uffff\ud83d', '10', '01', '12345678901234567890'];

function semverFamily(size) {
  const start = fc.constantFrom('', 'v', 'V', '1.', 'v1.0', '1.0.', '1.0.0-', '1.0.0-', '1.0.0-a.', '0.1.0+');
  return fc
    .tuple(start, fc.array(fc.tuple(start, fc.nat(3), stringOf(SEMVER_UNITS, 4)), { minLength: size, maxLength: size }))
    .map(([shared, labels]) => labels.map(([own, form, rest]) => (form ? shared : own) + rest));
}

describe.each([
  ['semver', compareSemver, semverFamily],
  ['debian', compareDebian, (size) => familyOf(DEBIAN_UNITS, size)],
])('%s', (kind, preset, family) => {
  const anyOptions = fc.tuple(fc.boolean(), directions).map(([tieBreak, rest]) => ({ kind, tieBreak, ...rest }));
  const otherValues = fc.array(anyValue(fc.constant('1.5')), { maxLength: 3 });

  test('the comparators follow the reference', () => {
    fc.assert(
      fc.property(family(10), otherValues, anyOptions, (labels, others, options) => {
        const values = [...labels, ...others];
        expectSameOrder(values, createComparator(options), (a, b) => reference(a, b, options));
        expectSameOrder(values.slice(-5), preset, (a, b) => reference(a, b, { kind }));
      }),
    );
  });

  test('keys are printable and in the order of the comparator', () => {
    fc.assert(
      fc.property(family(16), fc.boolean(), (labels, tieBreak) => {
        const key = createSortKey({ kind, tieBreak });
        expect(labels.map(key).join('')).toMatch(/^[!-~]+$/);
        expectSameOrder(labels, (a, b) => plainOrder(key(a), key(b)), createComparator({ kind, tieBreak }));
      }),
    );
  });

  test.each([FEWEST_IN_LONG_LIST - 4, FEWEST_IN_LONG_LIST + 50])(
    'sort of %i labels has the order of the comparator',
    (size) => {
      fc.assert(
        fc.property(family(size), otherValues, anyOptions, (labels, others, options) => {
          const rows = [...labels, ...others].map((value, n) => [value, n % 2, n]);
          const byBoth = { ...options, by: [0, 1] };
          const ids = (list) => list.map((row) => row[2]).join();
          expect(ids(sort(rows, byBoth))).toBe(ids(rows.toSorted(createComparator(byBoth))));
        }),
        { numRuns: fc.readConfigureGlobal().numRuns / 10 },
      );
    },
  );

  test.each(['0', '1.', 'a.', '-', '1a-'])('a long run of %j', (unit) => {
    const labels = ['2', '10'].map((last) => `1.0.0-${unit.repeat(300_000)}a.${last}`);
    expect(preset(...labels)).toBeLessThan(0);
    expect(plainOrder(...labels.map(createSortKey({ kind })))).toBe(-1);
  });

  test.each([
    { alpha: 'ordinal' },
    { locale: 'sv' },
    { leadingZeros: 'first' },
    { eagerZeros: true },
    { signed: true },
    { decimal: '.' },
    { thousands: ',' },
    { exponent: true },
  ])('%j clashes, and is left behind if it is inherited', (other) => {
    expect(() => createComparator({ kind, ...other })).toThrow(`cannot go with kind: "${kind}"`);
    const inheriting = createComparator({ ...other, by: [{ by: String, kind }] });
    expectAscending(['1.0', '1.00', 'v1', 'V1'].sort(preset), inheriting);
  });
});

test('the semver package agrees', () => {
  const part = fc.constantFrom(0, 1, 2, 10);
  const identifier = fc.oneof(part, fc.constantFrom('a', 'A', 'a1', 'a10', 'a2', '1a', '-', 'a-1', 'rc'));
  const version = fc
    .tuple(fc.nat(1), part, part, fc.array(identifier, { maxLength: 3 }), fc.constantFrom('', '', '+1', '+b-2'))
    .map(
      ([major, minor, patch, pre, build]) =>
        `${major}.${minor}.${patch}${pre.length ? '-' : ''}${pre.join('.')}${build}`,
    );
  const precedence = createComparator({ kind: 'semver', tieBreak: false });
  const sharingCores = fc
    .array(version, { minLength: 8, maxLength: 8 })
    .map((list) => [...list, ...list.map((label) => label.replace(/^[\d.]+/, '1.0.0'))]);
  fc.assert(fc.property(sharingCores, (list) => expectSameOrder(list, precedence, semver.compare)));
});

const dpkgTest = spawnSync('dpkg', ['--version']).error ? test.skip : test;

dpkgTest('dpkg agrees', () => {
  const units = [...'..++~~0129aAz', '10', '00'];
  const version = fc
    .tuple(fc.constantFrom('', '', '', '0:', '1:'), stringOf([...units, '-'], 3), stringOf(units, 2))
    .map(
      ([epoch, upstream, revision]) =>
        `${epoch}1${upstream}${revision || upstream.includes('-') ? `-${revision || 0}` : ''}`,
    );
  const order = createComparator({ kind: 'debian', tieBreak: false });
  // Its order is a total one, so it is enough that it agrees on all neighbours.
  const labels = fc.sample(version, 200).sort(order);
  const checks = labels.slice(1).map((label, n) => {
    const claim = `'${labels[n]}' ${order(labels[n], label) ? 'lt' : 'eq'} '${label}'`;
    return `dpkg --compare-versions ${claim} || echo ${claim}`;
  });
  expect(spawnSync('sh', { input: checks.join('\n'), encoding: 'utf8' })).toMatchObject({ stdout: '', stderr: '' });
});
