import { run, save } from '../support/command';

test.each([
  ['', ['a\r\nb', 'c\n'], 'a\r\nb\r\nc\n'],
  ['', ['a', 'b', 'c\r\n'], 'a\r\nb\r\nc\r\n'],
  ['', ['a\r\n', 'b'], 'a\r\nb\r\n'],
  ['', ['a', 'b'], 'a\nb\n'],
  ['-z', ['a', 'b'], 'a\0b\0'],
  ['--csv', ['n', 'n\r\na'], 'n\r\na\r\n'],
  ['--csv --no-header', ['"a\nb"\r\nc'], '"a\nb"\r\nc\r\n'],
])('with %j, the last lines of %j get the same end in a sort, a merge and the keys', async (flags, files, output) => {
  const names = files.map((contents, n) => save(`part${n}`, contents)).join(' ');
  for (const task of ['', '-m', '-S 1b', ...(output.includes('"') ? [] : ['--keys'])]) {
    const { stdout } = await run(`${flags} ${task} ${names}`);
    expect([task, stdout.replace(/[!-~ ]*\t/g, '')]).toEqual([task, output]);
  }
});
