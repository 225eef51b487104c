// Runs the built command as a child process, in a folder of its own.

import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const COMMAND = join(__dirname, '../../dist/cli.js');
export const folder = mkdtempSync(join(tmpdir(), 'alphadecimal-'));
afterAll(() => rmSync(folder, { recursive: true }));

export function save(name, contents) {
  writeFileSync(join(folder, name), contents);
  return name;
}

function spawn(program, args, options) {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd: folder, maxBuffer: Infinity, ...options });
  return { status, bytes: stdout, stdout: String(stdout), stderr: String(stderr) };
}

export const run = (args, input = '') => spawn(process.execPath, [COMMAND, ...args], { input });

/** Runs a Bash script in which `alphadecimal` is the command. */
export function shell(script) {
  const define = 'set -o pipefail; alphadecimal() { "$NODE" "$COMMAND" "$@"; }';
  return spawn('bash', ['-c', `${define}\n${script}`], { env: { ...process.env, NODE: process.execPath, COMMAND } });
}

export const shellTest = process.platform === 'win32' ? test.skip : test;

export function expectFailure({ status, stdout, stderr }, message) {
  expect(stderr).toMatch(/^alphadecimal: [^\n]+\n$/);
  expect(stderr).toMatch(message);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
}
