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
  ['postgres:15-alpine3.19', 'postgres', [15], false, 'alpine3.19'],
  ['hub.example:5000/app:3-slim@sha256:0a1b2c3d4e', 'hub.example:5000/app', [3], false, 'slim'],
  ['1:2.3-4', '', [1], false, ''],
  ['logo-1.2@2x.png', 'logo', [1, 2], false, 'x.png'],
  ['tool_1.2:amd64', 'tool', [1, 2], false, 'amd64'],
  ['7zip-24.08', '7zip', [24, 8], false, ''],
  ['2024a-alpine-3.19', '', [2024], false, 'alpine-3.19'],
  ['ed25519-2.1', 'ed25519', [2, 1], false, ''],
  ['facade2.1', 'facade', [2, 1], false, ''],
  ['29Dec2031', '', [29], false, 'Dec2031'],
  ['1.2-C41D07E2A', '', [1, 2], false, 'C41D07E2A'],
  ['v1.2-14-g0a1b2c3', '', [1, 2], false, 'g0a1b2c3'],
  ['jdk8u402-b06', 'jdk', [8], false, ''],
  ['21_35-jre', '', [21], false, 'jre'],
  ['jdk-17.0.11+7-ea', 'jdk', [17, 0, 11], true, ''],
  ['2.0-jre-SNAPSHOT', '', [2, 0], true, 'jre-SNAPSHOT'],
  ['2.0-linux-rc1', '', [2, 0], true, 'linux-rc1'],
])('the tag %s', (label, name, release, isPreRelease, variant) => {
  expect(parseVersion(label)).toEqual({ name, release, isPreRelease, variant });
});

test.each([
  ['version', '1.2-alpine 1.2rc1 1.2~x 1.2.dev1', '1.2 v1.2k 1.2.post1 1.2+rc-1 ١.٢', 'rc'],
  ['semver', '1.2-0 v1.2-alpine+a', '1.2 v1.2+a-b', '1 1.2.3.4 1.2rc1'],
  [
    'debian',
    '1.2~rc1-1 3:1.2+dfsg~b 1.2~rc1~dfsg',
    '1.2 3:1.2-1~bpo12+1 1.2rc1-1 1.2~dfsg-1 1.2~ds1 1.2~repack 1.2+~cs4 1.2+~3.1 1.2~deb12u1 1.2~bpo12',
    'v1.2 1_2',
  ],
  [python, '1.2a0 1.2RC 1.2.dev 3!1.2.post1.dev2', 'v1.2 1.2-1 1.2.post1 1.2+dev', '1.2-alpine 1..2'],
  ...[maven, gradle].map((kind) => [
    kind,
    '1.2-SNAPSHOT 1.2.M1 1.2.CR1 1.2_RC1 1.2beta 1.2-dev 1.2-preview2 1.2-ea 1.2-eap-5 1.2-20310101.120000-1',
    '1.2 1.2.Final 1.2.RELEASE 1.2-sp1 1.2-m 1.2-1 1.2.v20310105 1.2.v2b4a_8c1f0e 1.2.v9ea7b3ea1 1.2-b07d1e3',
    'RELEASE latest.release',
  ]),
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

test.each([
  ['33.0.0-android', false, 'android'],
  ['12.4.2.jre11', false, 'jre11'],
  ['1.2-device', false, 'device'],
  ['2.4-M1-groovy-4.0', true, 'groovy-4.0'],
  ['1.2-jre-beta', true, 'jre'],
  ['Hoxton.SR1', false, ''],
])('the variant of %s in Maven and Gradle', (label, isPreRelease, variant) => {
  for (const kind of [maven, gradle]) expect(parseVersion(label, kind)).toMatchObject({ isPreRelease, variant });
});

test('it can be given to map', () => {
  expect(['v1.2', 'latest'].map(parseVersion)).toEqual([parseVersion('v1.2'), undefined]);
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
