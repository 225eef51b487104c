import fc from 'fast-check';
import semver from 'semver';
import { compareVersions, createComparator } from '../../src';
import { expectSameOrder } from '../support/pairs';

const part = fc.constantFrom(0, 1, 2, 10);
const identifier = fc.oneof(
  part,
  fc.constantFrom('a', 'alpha', 'beta', 'dev', 'rc', 'x'),
  fc.stringMatching(/^[a-z]+$/),
);
const version = fc
  .tuple(fc.nat(1), fc.nat(1), part, fc.array(identifier, { maxLength: 3 }), fc.constantFrom('', '', '+1', '+b-2'))
  .map(
    ([major, minor, patch, pre, build]) =>
      `${major}.${minor}.${patch}${pre[0] === undefined ? '' : '-'}${pre.join('.')}${build}`,
  );
const versions = fc.array(version, { minLength: 16, maxLength: 16 });

test('without tie-breaks the order is SemVer precedence', () => {
  const precedence = createComparator({ kind: 'version', tieBreak: false });
  fc.assert(fc.property(versions, (list) => expectSameOrder(list, precedence, semver.compare)));
});

test('compareVersions agrees wherever SemVer finds a difference', () => {
  const expected = (a, b) => semver.compare(a, b) || compareVersions(a, b);
  fc.assert(fc.property(versions, (list) => expectSameOrder(list, compareVersions, expected)));
});

test('it differs on purpose inside mixed identifiers', () => {
  expect(semver.compare('1.0.0-rc2', '1.0.0-rc10')).toBe(1);
  expect(compareVersions('1.0.0-rc2', '1.0.0-rc10')).toBeLessThan(0);
});
