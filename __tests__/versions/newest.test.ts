import { sort } from 'alphadecimal';
import { maven, newestVersion, python, tag } from 'alphadecimal/versions';
import fc from 'fast-check';

test.each([
  ['v1.9.3 backup-2031.01.05 v2.0.0 nightly v3.0.0-rc.2 v2.1.0-alpine', {}, 'v2.0.0'],
  ['7.0.8 7.0.8.4', {}, '7.0.8.4'],
  ['3 3.19 3.19.0', {}, '3.19.0'],
  ['20310329 3.19.1 edge', {}, '3.19.1'],
  ['v3 v4 v5.0-rc1', {}, 'v4'],
  ['v2.0.0 v3.0.0-rc.2', { preReleases: true }, 'v3.0.0-rc.2'],
  ['OpenSSL_1_1_1w openssl-3.2.0', {}, 'openssl-3.2.0'],
  ['a-1.0-linux.zip a-1.1-Linux.ZIP', {}, 'a-1.1-Linux.ZIP'],
  ['a-9.0 b-9.0 1.0 b-9.1-rc1 b-9.2-rc1', {}, '1.0'],
  ['1.25.3-alpine 1.26.0 1.26.0-rc1-alpine 1.27-alpine3.18', { like: '1.24-alpine' }, '1.25.3-alpine'],
  ['api@1.2.0 web@3.0.0 2.0', { like: 'API@0.1-beta' }, 'api@1.2.0'],
  ['constructor-1.0 __proto__-2.0', { like: '__proto__-1' }, '__proto__-2.0'],
  ['1.0 2.0', { like: '1.0-alpine' }, undefined],
  ['main 2.0-rc1', {}, undefined],
  ['1.0.0 1.0.1-1 latest', { kind: 'semver' }, '1.0.0'],
  ['1:0.9-1 2.0-1 1:1.0~rc1-1', { kind: 'debian' }, '1:0.9-1'],
  ['app-3.0 app_2.0 App-2.5', { kind: 'version' }, 'app-3.0'],
  ['1.0 2.0rc1 1.5.post1 1.5', { kind: python }, '1.5.post1'],
  ['20040616 3.2.2 4.0-SNAPSHOT', { kind: maven }, '3.2.2'],
])('of %s with %j', (list, options, newest) => {
  const labels = list.split(' ');
  expect([labels, labels.toReversed()].map((each) => newestVersion(each, options))).toEqual([newest, newest]);
});

test.each([
  ['api@1.2.0 web@3.0.0 web@2.0.0', '"web@3.0.0" and "api@1.2.0"'],
  ['1.0 app-2.0 app-3.0', '"app-3.0" and "1.0"'],
  ['1.0-a1b 1.0-x 1.0-y 1.0-z 1.0-xx 1.0-yy', '"1.0-x", "1.0-y", "1.0-z" and 2 more'],
])('%s are of several series', (list, series) => {
  const error = new TypeError(`Option "like" is needed, to choose among the series of ${series}`);
  expect(() => newestVersion(list.split(' '))).toThrow(error);
});

test('in one series, it is the end of the sorted list', () => {
  const suffix = fc.constantFrom('', '.0', '.1', '-rc1', '-p1', 'a', '-2', '+build');
  const label = fc
    .tuple(fc.constantFrom('', 'v'), fc.nat(11), fc.nat(2), suffix)
    .map(([v, a, b, end]) => `${v}${a}.${b}${end}`);
  fc.assert(
    fc.property(fc.array(label), fc.constantFrom(tag, 'version'), (labels, kind) => {
      expect(newestVersion(labels, { kind, preReleases: true })).toBe(sort(labels, { kind }).at(-1));
    }),
  );
});

test('it reads each item once, and gives the first of those with the newest label', () => {
  const rows = [{ tag: 'v1.9' }, null, { tag: 'v1.10' }, {}, { tag: 'v1.10' }];
  const by = jest.fn((row) => row?.tag);
  expect(newestVersion(rows.values(), { by })).toBe(rows[2]);
  expect(by).toHaveBeenCalledTimes(rows.length);
  expect(newestVersion(rows, { by: 'tag' })).toBe(rows[2]);
});

test.each([
  ['v1.0', undefined, 'takes a list of labels, but got "v1.0"'],
  [undefined, undefined, 'takes a list of labels'],
  [[{ tag: '1' }], undefined, 'Without the option "by"'],
  [[{ tag: [] }], { by: 'tag' }, '"by" must pick a string, but got []'],
  [[], { by: ['tag'] }, '"by" must be a property name'],
  [[], { prerelease: true }, 'Unknown option "prerelease"'],
  [[], { preReleases: 'yes' }, '"preReleases" must be true or false'],
  [[], { like: 'alpine' }, '"like" must be a label with a version in it, but got "alpine"'],
  [[], { kind: 'text' }, '"kind" must be'],
])('%j with %j is refused', (items, options, message) => expect(() => newestVersion(items, options)).toThrow(message));
