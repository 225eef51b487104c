// Runs the command in a folder of its own: in this process, or as a program under a shell.

import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { ROOT } from './pages';
import { run as runCommand } from '../../src/cli/run';

export const folder = mkdtempSync(join(tmpdir(), 'alphadecimal-'));

const home = process.cwd();
beforeAll(() => process.chdir(folder));
afterAll(() => {
  process.chdir(home);
  for (const path of [folder, bundleFolder]) if (path) rmSync(path, { recursive: true });
});

let bundleFolder;

/** The path of the command as a program. It is bundled from the source on first use, so it is never out of date. */
export function commandPath() {
  if (!bundleFolder) {
    bundleFolder = mkdtempSync(join(tmpdir(), 'alphadecimal-command-'));
    copyFileSync(join(ROOT, 'package.json'), join(bundleFolder, 'package.json'));
    const output = { outdir: join(bundleFolder, 'dist'), format: 'esm', platform: 'node', splitting: true };
    buildSync({ entryPoints: [join(ROOT, 'src/cli/main.ts')], bundle: true, ...output });
  }
  return join(bundleFolder, 'dist/main.js');
}

export const saved = (name) => readFileSync(join(folder, name), 'utf8');

export function save(name, contents) {
  writeFileSync(join(folder, name), contents);
  return name;
}

/** Standard input is like a pipe: it can be read once, in chunks of the given size. */
export async function run(args, input = '', chunkSize = 65_536) {
  let unread = Buffer.from(input);
  function* read() {
    for (; unread.length > 0; unread = unread.subarray(chunkSize)) yield unread.subarray(0, chunkSize);
  }
  let output = '';
  let stderr = '';
  const status = await runCommand(typeof args === 'string' ? args.split(' ').filter(Boolean) : args, {
    openStandardInput: () => ({ name: 'standard input', size: Infinity, read }),
    async writeOutput(chunks) {
      for await (const chunk of chunks) output += chunk;
    },
    writeMessage: (line) => (stderr += `${line}\n`),
  });
  const bytes = Buffer.from(output, 'latin1');
  return { status, bytes, stdout: String(bytes), stderr };
}

/** Runs a Bash script in which `alphadecimal` is the command. */
export function shell(script, input = '') {
  const define = 'set -o pipefail; alphadecimal() { "$NODE" "$COMMAND" "$@"; }';
  const env = { ...process.env, NODE: process.execPath, COMMAND: commandPath() };
  const options = { cwd: folder, maxBuffer: Infinity, env, input };
  const { status, stdout, stderr } = spawnSync('bash', ['-c', `${define}\n${script}`], options);
  return { status, bytes: stdout, stdout: String(stdout), stderr: String(stderr) };
}

/** A list with `|` for each line end but the last. */
export const lines = (list) => `${list.replaceAll('|', '\n')}\n`;

export const passedWith = (stdout) => ({ status: 0, stdout, stderr: '' });

const hasGnuSort = String(spawnSync('sort', ['--version']).stdout).includes('GNU');
/** These need Bash with the signals, descriptors and limits of POSIX, which Windows lacks. */
export const shellTest = process.platform === 'win32' ? test.skip : test;
export const gnuTest = hasGnuSort ? shellTest : test.skip;

export function expectFailure({ status, stdout, stderr }, message) {
  expect(stderr).toMatch(/^alphadecimal: [^\n]+\n$/);
  expect(stderr).toMatch(message);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
}
