import { sort } from 'alphadecimal';
import * as versions from 'alphadecimal/versions';
import fc from 'fast-check';
import CASES from '../support/newest-cases.json';

const { gradle, maven, newestVersion, python, tag } = versions;

/** As many labels as `count`, with the numbers from 1 on in the place of the `#`. */
const counted = (count, form) => Array.from({ length: count }, (_, n) => form.replace('#', n + 1)).join(' ');

test.each(CASES)('$name', ({ labels, options = {}, newest, refuses }) => {
  const pick = (list) => newestVersion(list, { ...options, kind: versions[options.kind] ?? options.kind });
  if (refuses) expect(() => pick(labels)).toThrow(refuses);
  else expect([labels, labels.toReversed()].map(pick)).toEqual([newest ?? undefined, newest ?? undefined]);
});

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

  // Lone numbers and dates.
  ['1.9 2 457', {}, '2'],
  ['1.9 v457', {}, 'v457'],
  ['323.1 324 345', {}, '345'],
  [`1.2.3 ${counted(40, '#')}`, {}, '1.2.3'],
  ['99999 100001', {}, '100001'],
  ['v7 7.0.0', {}, '7.0.0'],
  ['v3 v4 v20310105', {}, 'v4'],
  ['1.9 05-01-2031 2031-01 20310105-2', {}, '1.9'],
  ['1.9 2 20310105', { kind: 'version' }, '2'],
  ['1.9.0 v20310105', { kind: 'semver' }, 'v20310105'],
  ['20300105 2031-01-05 1434511043', {}, '2031-01-05'],
  ['20310116.2 20310722', {}, '20310722'],
  ['3.19 20310105 20310329', { after: '20310105' }, '20310329'],
  ['1.2.3 457 458', { after: '457' }, '458'],
  ['1.2.3 457 458', { after: '1.2.3' }, undefined],
  ['20040616 20070101', { kind: gradle }, '20070101'],

  // Counters.
  ['1.0-alpine 1.1-alpine-r1 1.1-alpine-r2', { after: '1.0-alpine' }, '1.1-alpine-r2'],
  ['1.0-ubuntu-22.04 1.1-ubuntu-24.04', { after: '1.0-ubuntu-22.04' }, undefined],
  ['1.0-ubuntu.22.04 1.1-ubuntu.24.04', { after: '1.0-ubuntu.22.04' }, undefined],
  ['1.0-cuda-u22 1.1-cuda-u24', { after: '1.0-cuda-u22' }, undefined],
  ['1.0-build-9 1.0-build-10', {}, '1.0-build-10'],
  ['v1.28.5-k3s1 v1.28.5-k3s2', {}, 'v1.28.5-k3s2'],
  ['v1.28.5+k3s1 v1.28.5+k3s2', { after: 'v1.28.5+k3s1' }, 'v1.28.5+k3s2'],
  ['1.0.0+1 1.0.0+2', { kind: 'semver', after: '1.0.0+1' }, undefined],
  ['1.0-c29d4c0c8-ls200 1.1-123456789-ls201', {}, '1.1-123456789-ls201'],
  ['1.0-f29d4c0-20310105 1.0-029d4c0-20310106', {}, '1.0-029d4c0-20310106'],
  ['1.0-5aa01cd 1.0-f29d4c0', { after: '1.0-5aa01cd' }, undefined],
  ['1.0-alpine-2031.01.05 1.0-alpine-2031-01-07T10-00', {}, '1.0-alpine-2031-01-07T10-00'],
  ['RELEASE.2031-01-02T09-40-09Z RELEASE.2031-01-02T10-05-00Z', {}, 'RELEASE.2031-01-02T10-05-00Z'],
  ['1.0-jre 1.1-jre-rc1', { like: '1.0-jre', preReleases: true }, '1.1-jre-rc1'],
  ['1.0.redhat-00001 1.0.redhat-00002', { kind: maven }, '1.0.redhat-00002'],
  ['9.4.54.v20310208 12.0.5', { kind: maven, after: '9.4.53.v20301009' }, '12.0.5'],
  ['2.47 1291.v51fd2a_625da_7', { kind: maven }, '1291.v51fd2a_625da_7'],

  // Names, and the choice of a series.
  ['REL1.0 r1.1 version-1.2 v1.3', { before: 'v1.3' }, 'version-1.2'],
  [`${counted(9, 'tool-1.#')} lib-1.0`, {}, 'tool-1.9'],
  [`${counted(9, 'tool-1.#')} rc-2.0-1`, {}, 'tool-1.9'],
  [`${counted(9, 'tool-1.#')} 0.5`, { after: '1.2' }, 'tool-1.9'],
  [`${counted(9, 'tool-1.#')} 0.5`, { like: '0.1' }, '0.5'],
  ['7zip-9.20 7zip-24.08 v30.0', { like: '7zip' }, '7zip-24.08'],
  ['db:15-slim db:16-slim db:17 web:20-slim', { like: 'db', after: '15-slim' }, 'db:16-slim'],
  ['api@1.0.0', { like: 'web' }, undefined],
  ['1.0 2-slim 2.1-slim 2.1.3-slim', {}, '1.0'],
  ['3.12-dev 3.13-dev 3.13 3.14.0.dev1', { after: '3.12-dev' }, '3.13-dev'],
  ['3.13 3.14.0.dev1', { after: '3.13.0.dev2' }, '3.13'],

  // Bounds.
  ['v6.1.0 v7 v7.0.0 v7.0.1', { before: 'v7.0.0' }, 'v6.1.0'],
  ['1.0 1.1 1.2 1.3', { after: '1.0', before: '1.3' }, '1.2'],
  ['1.0.0 v1.0', { after: '1.0' }, undefined],
  ['v8.0 v8.1 create@9.0', { within: '9' }, undefined],
  ['21-jre 21_35-jre 21.0.2_13-jre 22_36-jre', { within: 'v21' }, '21.0.2_13-jre'],
  ['1:1.9-1 1:2.0-1 1:1.10-1', { kind: 'debian', within: '1' }, '1:1.10-1'],
])('of %s with %j', (list, options, newest) => {
  const labels = list.split(' ');
  expect([labels, labels.toReversed()].map((each) => newestVersion(each, options))).toEqual([newest, newest]);
});

test.each([
  ['api@1.2.0 web@3.0.0 web@2.0.0', '"web@3.0.0" and "api@1.2.0"'],
  ['1.0 app-2.0 app-3.0', '"app-3.0" and "1.0"'],
  [`${counted(9, 'tool-1.#')} lib-2.0`, '"tool-1.9" and "lib-2.0"'],
  [`1.0 1.0-x ${counted(3, '1.#.windows.1')}`, '"1.0" and "1.3.windows.1"'],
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

// Nothing here is timed, but at these sizes quadratic work would not finish.
test('long lists, long labels and many series', () => {
  const series = Array.from({ length: 50_000 }, (_, n) => [`app${n}x-1.0`, `1.${n}-os${n}x`, `2.${n}`]).flat();
  expect(newestVersion(series)).toBe('2.49999');
  for (const unit of ['1', '-1', 'a1', '-', '.t', '-5aa01cd', '123456-']) {
    const label = `1.5-x${unit.repeat(100_000)}`;
    expect([tag, maven].map((kind) => newestVersion([label], { kind, preReleases: true }))).toEqual([label, label]);
  }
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
  [['1.0-alpine'], { like: 'alpine' }, '"like" must be a name, or a label with a version in it, but got "alpine"'],
  [['1.0', 'latest'], { like: 'latest' }, '"like" must be a name, or a label'],
  [[], { like: 'app', kind: 'semver' }, '"like" must be a label with a version in it, but got "app"'],
  [[], { like: '' }, '"like" must be a label'],
  [[], { after: 'latest' }, '"after" must be a label with a version in it'],
  [[], { before: 1.5 }, '"before" must be a label with a version in it'],
  [[], { within: '16-alpine' }, '"within" must be a string with the first numbers of a release'],
  [[], { within: 2.1 }, '"within" must be a string'],
  [[], { after: '^22.11.0' }, "use { within: '22', after: '22.11.0' }"],
  [[], { like: 'app@~1.2.3' }, "use { within: '1.2', after: '1.2.3' }"],
  [[], { within: '^0.4.1' }, "use { within: '0.4', after: '0.4.1' }"],
  ...['>=1.2', '1.x', '1.2.*', '1 || 2', '[1.0,2.0)'].map((like) => [[], { like }, 'and no range']),
  [[], { kind: 'text' }, '"kind" must be'],
])('%j with %j is refused', (items, options, message) => expect(() => newestVersion(items, options)).toThrow(message));
