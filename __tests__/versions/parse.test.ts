import { apk, composer, conda, gem, gradle, maven, nuget, parseVersion, python, rpm, tag } from 'alphadecimal/versions';

const KINDS = ['version', 'semver', 'debian', python, maven, gradle, rpm, tag, apk, gem, composer, nuget, conda];

test.each([
  ['v1.2.3', '', [1, 2, 3], false, ''],
  ['1.24-rc1-alpine3.18', '', [1, 24], true, 'alpine3.18'],
  ['1.24-alpine-dev', '', [1, 24], false, 'alpine-dev'],
  ['tool-1.4.0-p1-Linux.tar.gz', 'tool', [1, 4, 0], false, 'Linux.tar.gz'],
  ['@scope/log4j@v2.17+build-rc1', '@scope/log4j', [2, 17], false, ''],
  ['OpenSSL_1_1_1a', 'OpenSSL', [1, 1, 1], false, ''],
  ['R_2_6_0', 'R', [2, 6, 0], false, ''],
  ['2031-04-09', '', [2031, 4, 9], false, ''],
  ['1.0-5', '', [1, 0], false, ''],
  ['5.3.RELEASE', '', [5, 3], false, ''],
  ['版v1.0~git5', '版', [1, 0], true, 'git5'],
  ['tool-1.4.7z', 'tool', [1, 4], false, '7z'],
])('the tag %s', (label, name, release, isPreRelease, variant) => {
  expect(parseVersion(label)).toEqual({ name, release, isPreRelease, variant });
});

test.each([
  ['version', '1.2-alpine 1.2rc1 1.2~x 1.2.dev1', '1.2 v1.2k 1.2.post1 1.2+rc-1 ١.٢', 'rc'],
  ['semver', '1.2-0 v1.2-alpine+a', '1.2 v1.2+a-b', '1 1.2.3.4 1.2rc1'],
  ['debian', '1.2~rc1-1 3:1.2+dfsg~b', '1.2 3:1.2-1~bpo12+1 1.2rc1-1', 'v1.2 1_2'],
  [python, '1.2a0 1.2RC 1.2.dev 3!1.2.post1.dev2', 'v1.2 1.2-1 1.2.post1 1.2+dev', '1.2-alpine 1..2'],
  [maven, '1.2-SNAPSHOT 1.2.M1 1.2.CR1 1.2-jre-beta', '1.2 1.2.Final 1.2-jre 1.2-sp1 1.2-m 1.2-1', 'RELEASE'],
  [gradle, '1.2-dev 1.2_RC1 1.2-SNAPSHOT 1.2.M1 1.2beta', '1.2 1.2.RELEASE 1.2-jre 1.2-device 1.2-m', 'latest.release'],
  [apk, '1.2_rc1-r0 1.2a_git5_pre', '1.2 1.2a-r1 1.2_p1 1.2_git5~ab', '1.2-1 v1.2'],
  [gem, '1.2.rc1 1.2.x 1.2-1', '1.2', 'v1.2 1a'],
  [composer, 'v1.2-beta2 1.2RC1 1.2-p1-dev 1.2.x-dev', 'v1.2 1.2-p1 1.2+beta 1.2@dev', 'dev-1.2 master 1.2-x'],
  [nuget, '1.2-0 1.2-BETA+a', '1.2 1.2+a-b', 'v1.2 1.2-01'],
  [conda, '1.2a1 3!1.2RC1 1.2.dev0', '1.2 1.2k 1.2.post1 1.2+dev', '1..2 1.2~a'],
  [rpm, '1.2~rc1 3:1.2~b-1.fc40', '1.2 3:1.2^git1-1 1.2-1~x 1.2rc1', 'x-1'],
])('the pre-releases of kind %#', (kind, preReleases, releases, others) => {
  const parts = (labels) => labels.split(' ').map((label) => [label, parseVersion(label, kind)]);
  const all = (labels, expected) => labels.split(' ').map((label) => [label, expected]);
  expect(parts(preReleases)).toEqual(all(preReleases, { name: '', release: [1, 2], isPreRelease: true, variant: '' }));
  expect(parts(releases)).toEqual(all(releases, { name: '', release: [1, 2], isPreRelease: false, variant: '' }));
  expect(parts(others)).toEqual(all(others, undefined));
});

test('the kind "version" has names', () => expect(parseVersion('my app – v2.1', 'version').name).toBe('my app'));

test.each(KINDS)('words and missing values are no versions of kind %#, and a number is its spelling', (kind) => {
  for (const label of ['', 'latest', null, undefined, NaN]) expect(parseVersion(label, kind)).toBeUndefined();
  expect(parseVersion(1.5, kind).release).toEqual([1, 5]);
});

test('bad arguments are named', () => {
  expect(() => parseVersion('1', 'path')).toThrow(/"kind" must be "version", .* but got "path"/);
  expect(() => parseVersion(['1'])).toThrow('parseVersion takes a string, but got ["1"]');
});
