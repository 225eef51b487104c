// -o. The output goes to a scratch file first, so that the old file, which may be an input, is whole whatever fails.

import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import type { Bytes } from '../read/forms';
import { writeAll } from './stream';
import { withScratchFolder } from '../system/scratch';
import { systemError } from '../system/errors';

export async function writeFile(output: AsyncGenerator<Bytes>, path: string): Promise<void> {
  // The sorting happens here, so a crash in it leaves no scratch file behind.
  const chunks = withFirst(await output.next(), output);
  const attempt = <T>(work: () => T): T => {
    try {
      return work();
    } catch (error) {
      throw systemError(`cannot write ${path}`, error);
    }
  };
  async function writeTo(file: string, finish: (descriptor: number) => void): Promise<void> {
    const fd = attempt(() => fs.openSync(file, 'w'));
    try {
      await writeAll(chunks, fs.createWriteStream('', { fd, autoClose: false }), path);
      attempt(() => finish(fd));
    } finally {
      fs.closeSync(fd);
    }
  }

  const old = attempt(() => fs.statSync(path, { throwIfNoEntry: false }));
  // A device or a pipe has no contents to lose.
  if (old && !old.isFile()) return writeTo(path, () => {});
  const target = attempt(() => linkTarget(path));
  if (old) attempt(() => fs.accessSync(target, fs.constants.W_OK));
  const isReplaced = !old || canReplace(target, old);

  await withScratchFolder(isReplaced ? dirname(target) : tmpdir(), async (folder) => {
    const staged = join(attempt(folder), 'output');
    await writeTo(staged, fs.fsyncSync);
    attempt(() => (isReplaced ? replace(target, staged, old) : overwrite(target, staged)));
  });
}

async function* withFirst(first: IteratorResult<Bytes>, rest: AsyncGenerator<Bytes>): AsyncGenerator<Bytes> {
  if (!first.done) yield first.value;
  yield* rest;
}

/** Follows symbolic links, even to a file that does not exist yet. */
function linkTarget(path: string): string {
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return linkTarget(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)));
}

/** A new file in its place would lose the old one's other hard links, and an owner that only root can give. */
function canReplace(target: string, old: fs.Stats): boolean {
  const user = process.getuid?.() ?? 0;
  if (old.nlink > 1 || (user !== 0 && (old.uid !== user || !process.getgroups?.().includes(old.gid)))) return false;
  try {
    fs.accessSync(dirname(target), fs.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

function replace(target: string, staged: string, old: fs.Stats | undefined): void {
  if (old) {
    fs.chownSync(staged, old.uid, old.gid);
    fs.chmodSync(staged, old.mode);
  }
  fs.renameSync(staged, target);
}

/** Writes into the file itself, and puts the old contents back if that fails. It is never cut before it is written. */
function overwrite(target: string, staged: string): void {
  const backup = `${staged}.old`;
  fs.copyFileSync(target, backup);
  try {
    copyInto(target, staged);
  } catch (error) {
    copyInto(target, backup);
    throw error;
  }
}

function copyInto(target: string, source: string): void {
  const from = fs.openSync(source, 'r');
  const to = fs.openSync(target, 'r+');
  try {
    const buffer = Buffer.alloc(2 ** 20);
    for (let size; (size = fs.readSync(from, buffer)) > 0;) fs.writeFileSync(to, buffer.subarray(0, size));
    fs.ftruncateSync(to, fs.fstatSync(from).size);
  } finally {
    fs.closeSync(from);
    fs.closeSync(to);
  }
}
