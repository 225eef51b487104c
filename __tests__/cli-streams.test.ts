import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { COMMAND, expectFailure, folder, run, save, saved, shell, shellTest } from './support/command';

const LIST = Array.from({ length: 100_000 }, (_, n) => `line ${n}\n`).join('');
save('list', LIST);

shellTest.each(['', '--keys'])('a closed pipe ends quietly %s', (flag) => {
  const result = shell(`alphadecimal ${flag} list | head -1 | cut -f2`);
  expect(result).toMatchObject({ status: 0, stdout: 'line 0\n', stderr: '' });
});

shellTest('--keys stops reading endless input once its reader has gone', () => {
  expect(shell('alphadecimal --keys < <(yes) | head -1')).toMatchObject({ status: 0, stdout: '_\ty\n', stderr: '' });
});

shellTest.each(['', '--keys'])('a failed write is an error %s', (flag) => {
  expectFailure(shell(`alphadecimal ${flag} list 1< list`), 'cannot write the output: bad file descriptor');
  // The only write is a short one.
  save('short', LIST.slice(0, 3000));
  expectFailure(shell(`trap '' XFSZ; ulimit -f 1; alphadecimal ${flag} short > out`), 'file too large');
});

shellTest('a directory on standard input is an error', () => {
  expectFailure(shell('alphadecimal < .'), 'standard input: is a directory');
});

test('--keys streams, and reads no faster than its output is taken', async () => {
  const child = spawn(process.execPath, [COMMAND, '--keys']);
  child.stdin.on('error', () => {});
  let taken = 0;
  const feed = () => child.stdin.write(LIST, (error) => error || (taken++, feed()));
  feed();
  await once(child.stdout, 'readable');
  // With nothing reading its output, the command must come to rest: a pause can only make this pass sooner.
  for (let before = -1; taken !== before && taken < 5; await new Promise((resolve) => setTimeout(resolve, 500))) {
    before = taken;
  }
  child.kill();
  expect(taken).toBeLessThan(5);
});

describe('the limit for sorting in memory', () => {
  test('a file over it is refused unread', async () => {
    truncateSync(join(folder, save('huge', '')), 256 * 2 ** 20 + 1);
    expectFailure(await run(['huge']), /over 256 MiB.*--keys/);
  });

  shellTest('endless input is refused, with or without line ends', () => {
    expectFailure(shell('alphadecimal < <(yes)'), /over 10 million lines.*--keys/);
    expectFailure(shell('alphadecimal < /dev/zero'), /over 256 MiB.*--keys/);
  });

  shellTest('with a small heap, what fits is sorted and the rest gets the same message', () => {
    const small = 'export NODE_OPTIONS=--max-old-space-size=24;';
    expect(shell(`${small} echo a | alphadecimal -t, - <(echo b) list`)).toMatchObject({
      status: 0,
      stdout: `a\nb\n${LIST}`,
      stderr: expect.stringMatching(/^alphadecimal: warning: no line has .*\n$/),
    });
    save('out', 'old');
    expectFailure(shell(`${small} alphadecimal -o out ${'list '.repeat(20)}`), /over what Node's heap holds.*--keys/);
    expect(saved('out')).toBe('old');
    expect(readdirSync(folder).filter((name) => name.startsWith('.'))).toEqual([]);
  });
});
