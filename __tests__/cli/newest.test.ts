import { expectFailure, lines, passedWith, run, save, saved } from '../support/command';

test.each([
  ['', 'v1.9|v1.10|v2.0-rc1|main', 'v1.10'],
  ['--pre-releases', 'v1.9|v2.0-rc1', 'v2.0-rc1'],
  ['--like api@0', 'web@3.0.0|api@1.2.0|api@1.10.0', 'api@1.10.0'],
  ['--like cafe\u0301-1.0', 'cafe\u0301-2.0|tea-3.0', 'cafe\u0301-2.0'],
  ['--kind semver', '1.0.0|1.0.1-1', '1.0.0'],
  ['--kind debian', '1:0.9-1|2.0-1', '1:0.9-1'],
  ['-V', '1.9|1.10-alpine', '1.9'],
  ['--after 16.1-alpine --within 16', '16.4-alpine|16.5|17.0-alpine', '16.4-alpine'],
  ['--before v1.5.6', 'v1.5.5|v1.5.6|v1.6.0', 'v1.5.5'],
  ['-k2', '9.9 v1.10|10.1 v1.9', '9.9 v1.10'],
  ['--header -t, -k2,2', 'app,v9.9|a,1.10|b,1.9', 'app,v9.9|a,1.10'],
])('--newest %s', async (flags, input, output) => {
  expect(await run(`--newest ${flags}`, lines(input), 5)).toMatchObject(passedWith(lines(output)));
});

test.each([
  ['', '\ufeffv2.0\r\nv1.0\r\n', 'v2.0\r\n'],
  ['', 'v1.0\nv2.0', 'v2.0\n'],
  ['', Buffer.from('\ufeffv1.0\nv2.0\n', 'utf16le'), 'v2.0\n'],
  ['-z', 'v2.0\0v1.0\0', 'v2.0\0'],
])('--newest %s reads %j', async (flags, input, output) => {
  expect(await run(`--newest ${flags}`, input)).toMatchObject(passedWith(output));
});

test.each([
  ['', '', 'no line has a version'],
  ['', 'v2.0-rc1\n', '--pre-releases'],
  ['--like 1-alpine', '1.0\n', 'no line has a version like "1-alpine"'],
  ['--after 1.0 --within 1', '1.0\n2.0\n', 'no line has a version after "1.0" within "1"'],
])('with no newest, --newest %s says so and leaves the output file alone', async (flags, input, message) => {
  const result = await run(`--newest ${flags} -o ${save('newest', 'old')}`, input);
  expect(result).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining(message) });
  expect(saved('newest')).toBe('old');
});

test.each([
  ['--newest', '--like is needed, to choose among the series of "api@1.2" and "web@3.0"'],
  ['--newest --after alpine', '--after must be a label with a version in it, but got "alpine"'],
  ['--newest --like ^22.11.0', 'use --within 22 --after 22.11.0'],
  ['--within 1', 'Add --newest'],
  ['--newest -r', '--newest cannot go with -r'],
  ['--newest --csv', '--newest cannot go with --csv'],
  ['--newest --keys', '--newest cannot go with --keys'],
  ['--newest --kind path', '--newest needs a kind of version, but got --kind path'],
  ['--newest -k1n', '--newest takes one -k'],
  ['--newest -k1 -k2', '--newest takes one -k'],
  ['--newest -S 1b', '--newest needs the whole list in memory'],
  ['--like 1.0', 'Add --newest'],
  ['--pre-releases', 'Add --newest'],
])('%s is refused', async (args, message) => expectFailure(await run(args, lines('api@1.2|web@3.0')), message));
