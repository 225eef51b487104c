// -o. The output is finished in a temporary file, and only then written into the target, which may be an input.
// The target is never replaced, so it keeps its links, its owner, its ACLs and its mounts.

import fs from 'node:fs';
import { dirname } from 'node:path';
import { attempt, systemError } from '../system/errors';
import { MEBIBYTE } from '../system/heap';
import { heedSignals, type Scratch, type ScratchFile } from '../system/scratch';
import { type OutputChunks, writeToDescriptor } from './stream';
import { findTarget } from './target';

/** Checks the path at once, so that a mistake in it shows before a long sort. */
export function createFileWriter(path: string, scratch: Scratch): (chunks: OutputChunks) => Promise<void> {
  const failure = `cannot write ${path}`;
  const target = attempt(failure, () => findTarget(path));
  if (target.type === 'descriptor') return (chunks) => writeToDescriptor(chunks, target.descriptor, failure);
  if (target.type === 'file') return (chunks) => writeWhole(chunks, path, target.folder, scratch);
  return async (chunks) => {
    const descriptor = attempt(failure, () => fs.openSync(path, 'w'));
    await writeToDescriptor(chunks, descriptor, failure).finally(() => fs.closeSync(descriptor));
  };
}

async function writeWhole(chunks: OutputChunks, path: string, folder: string, scratch: Scratch): Promise<void> {
  const failure = `cannot write ${path}`;
  const staged = createBeside(folder, 'unfinished', scratch);
  const backup = createBeside(folder, 'old-start', scratch);
  try {
    await writeToDescriptor(chunks, staged.descriptor, failure);
    await heedSignals();
    attempt(failure, () => {
      fs.fsyncSync(staged.descriptor);
      const sorted = { ...staged, path: `${dirname(staged.path)}/sorted` };
      fs.renameSync(staged.path, sorted.path);
      overwrite(path, sorted, backup, scratch);
    });
    await heedSignals();
  } finally {
    scratch.close(staged.descriptor);
    scratch.close(backup.descriptor);
  }
}

function createBeside(folder: string, name: string, scratch: Scratch): ScratchFile {
  try {
    return scratch.createFile(folder, name);
  } catch {
    return scratch.createFile(undefined, name);
  }
}

/** Leaves the file all new, or else all old. It never yields, so a caught signal waits until it is done. */
function overwrite(path: string, sorted: ScratchFile, backup: ScratchFile, scratch: Scratch): void {
  const isNew = !fs.existsSync(path);
  const target = fs.openSync(path, fs.constants.O_RDWR | fs.constants.O_CREAT);
  const oldSize = fs.fstatSync(target).size;
  const newSize = fs.fstatSync(sorted.descriptor).size;
  const overlap = Math.min(oldSize, newSize);
  function restore(cause: unknown): void {
    try {
      fs.ftruncateSync(target, oldSize);
      copyStart(backup.descriptor, target, overlap);
      if (isNew) fs.unlinkSync(fs.realpathSync.native(path));
    } catch {
      scratch.keep(sorted);
      throw systemError(`it is half written, and the whole output is in ${sorted.path}`, cause);
    }
  }

  try {
    copyStart(target, backup.descriptor, overlap);
    try {
      copyStart(sorted.descriptor, target, newSize);
      // Some file systems report a full disk only now. What the cut drops has no backup, so it comes last.
      fs.fsyncSync(target);
      fs.ftruncateSync(target, newSize);
    } catch (error) {
      restore(error);
      throw error;
    }
  } finally {
    fs.closeSync(target);
  }
}

function copyStart(from: number, to: number, length: number): void {
  const buffer = Buffer.allocUnsafe(MEBIBYTE);
  for (let position = 0; position < length;) {
    const size = fs.readSync(from, buffer, 0, Math.min(buffer.length, length - position), position);
    if (size === 0) throw new Error('another program cut the file short');
    position += fs.writeSync(to, buffer, 0, size, position);
  }
}
