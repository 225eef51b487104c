import { expectFailure, lines, passedWith, run, save, shell, shellTest } from '../support/command';

test.each([
  ['', './src/a|./src.zip|.|./src', '.|./src|./src/a|./src.zip'],
  ['-r', 'a|a/1|a/2|b', 'b|a|a/2|a/1'],
  ['--directories last -r', 'a|b/x|c', 'c|a|b/x'],
  ['--collation sv --header', 'ö|å|z', 'ö|z|å'],
  ['--paths -r', 'é/a|e\u0301', 'e\u0301|é/a'],
])('--tree %s', async (flags, input, output) => {
  expect(await run(`--tree ${flags}`, lines(input), 3)).toMatchObject(passedWith(lines(output)));
});

test.each([
  ['-zr', 'a\nb/c\0a\nb', 'a\nb\0a\nb/c\0'],
  ['', '\ufeffb\r\na', 'a\r\nb\r\n'],
  ['', '', ''],
])('--tree %s reads %j', async (flags, input, output) => {
  expect(await run(`--tree ${flags}`, input)).toMatchObject(passedWith(output));
});

test.each(['-u', '-c', '-m', '-n', '-V', '-k', '--keys', '--csv', '--kind semver'])('%s is refused', async (flag) => {
  expectFailure(await run(`--tree ${flag.replace(/^-k/, '-k2')}`, 'a\n'), `--tree cannot go with ${flag}`);
});

shellTest.each([
  ['files', (n) => `folder/file ${n}`],
  ['folders', (n) => `${n}/a/b/c/d/e/f`],
])('a list of %s sorts or is refused, and never fills the heap', (_, pathOf) => {
  const outcomes = [2000, 10_000, 40_000, 400_000].map((length) => {
    const file = save('paths', lines(Array.from({ length }, (_, n) => pathOf(n)).join('|')));
    const { status, stderr } = shell(`NODE_OPTIONS=--max-old-space-size=64 alphadecimal --tree ${file} > /dev/null`);
    return status === 0 ? 'sorted' : stderr.includes('--tree needs the whole list in memory') ? 'refused' : stderr;
  });
  expect([...new Set(outcomes)]).toEqual(['sorted', 'refused']);
});
