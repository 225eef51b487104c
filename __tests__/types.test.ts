import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

test('right usage compiles against the built types, and wrong usage does not', () => {
  const flags = ['--ignoreConfig', '--noEmit', '--strict', '--module', 'node16', '--target', 'es2022'];
  const args = [require.resolve('typescript/lib/tsc.js'), ...flags, join(__dirname, 'support/typed-usage.ts')];
  expect(spawnSync(process.execPath, args, { encoding: 'utf8' })).toMatchObject({ status: 0, stdout: '' });
});
