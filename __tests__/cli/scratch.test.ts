// What Windows needs of the temporary files, tested on any system.

import fs from 'node:fs';
import { run } from '../../src/cli/run';
import { Scratch } from '../../src/cli/system/scratch';
import { folder, save } from '../support/command';

afterEach(() => jest.restoreAllMocks());

test('a sort that is stopped early has closed its piles before it removes their folder', async () => {
  const open = new Set();
  const { openSync, closeSync, rmSync } = fs;
  jest.spyOn(fs, 'openSync').mockImplementation((...args) => [...open.add(openSync(...args))].at(-1));
  jest.spyOn(fs, 'closeSync').mockImplementation((descriptor) => closeSync((open.delete(descriptor), descriptor)));
  const openAtRemoval = [];
  jest.spyOn(fs, 'rmSync').mockImplementation((...args) => (openAtRemoval.push(open.size), rmSync(...args)));
  const file = save('long', Array.from({ length: 40_000 }, (_, n) => `${(n * 7919) % 40_000}\n`).join(''));
  async function writeOutput(chunks) {
    for await (const chunk of chunks) return expect([chunk.slice(0, 4), open.size > 1]).toEqual(['0\n1\n', true]);
  }
  expect(await run(['-S', '1MiB', '-T', folder, file], { writeOutput, writeMessage: console.error })).toBe(0);
  expect(openAtRemoval).toEqual([0]);
});

test('a signal that cannot be raised again still ends the process, with its files closed and gone', () => {
  jest.spyOn(process, 'kill').mockImplementation(() => {
    throw new Error('kill ENOSYS');
  });
  const exit = jest.spyOn(process, 'exit').mockImplementation(() => {});
  const { path, descriptor } = new Scratch(folder).createFile();
  process.listeners('SIGHUP').at(-1)('SIGHUP');
  expect(exit).toHaveBeenCalledWith(129);
  expect(fs.existsSync(path)).toBe(false);
  expect(() => fs.fstatSync(descriptor)).toThrow('EBADF');
});
