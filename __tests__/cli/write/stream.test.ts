import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { commandPath, expectFailure, save, shell, shellTest } from '../../support/command';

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
  const child = spawn(process.execPath, [commandPath(), '--keys']);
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
