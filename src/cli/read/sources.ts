// Where the input comes from.

import { closeSync, createReadStream, fstatSync, openSync, readSync, statSync, writeFileSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { attempt, systemError } from '../system/errors';
import { MEBIBYTE } from '../system/heap';
import type { Scratch, ScratchFile } from '../system/scratch';
import { HEAD_LENGTH, refuseBinary } from './binary';

export interface Source {
  name: string;
  /** Infinite if it is not known before reading. */
  size: number;
  read: () => AsyncIterable<Buffer> | Iterable<Buffer>;
}

/** Up to this much of all the tables is kept in memory, so that most need no temporary file. */
const KEPT_IN_MEMORY = 64 * MEBIBYTE;
const CHUNK_SIZE = 2 ** 16;

/** Throws for a file that is missing, a directory or no text. */
export function openFile(path: string | Buffer): Source {
  return attempt(String(path), () => {
    const stats = statSync(path);
    // Opening a pipe or a device could wait, or use it up.
    const descriptor = stats.isFile() || stats.isDirectory() ? openSync(path, 'r') : undefined;
    try {
      return sourceOf(String(path), descriptor, () => createReadStream(path));
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
  });
}

export const openStandardInput = (): Source =>
  attempt('standard input', () => sourceOf('standard input', 0, () => process.stdin));

/** A file is read only up to its present size, since the output may be added to that very file. */
function sourceOf(name: string, descriptor: number | undefined, read: () => AsyncIterable<Buffer>): Source {
  const stats = descriptor === undefined ? undefined : fstatSync(descriptor);
  if (stats?.isDirectory()) throw new Error('is a directory');
  if (!stats?.isFile()) return { name, size: Infinity, read };
  const head = Buffer.alloc(HEAD_LENGTH);
  const headLength = readSync(descriptor!, head, 0, HEAD_LENGTH, 0);
  refuseBinary(head.subarray(0, headLength));
  // The files in /proc have contents, but no size.
  const size = headLength > stats.size ? Infinity : stats.size;
  async function* readUpToSize(): AsyncGenerator<Buffer> {
    let left = size;
    for await (const chunk of read()) {
      yield chunk.subarray(0, left);
      if ((left -= chunk.length) <= 0) return;
    }
  }
  return { name, size, read: readUpToSize };
}

/** A table is read several times. Its copy cannot change in between, as a file can, or run dry, as a pipe does. */
export async function snapshotsOf(sources: Source[], scratch: Scratch): Promise<Source[]> {
  const copies: Source[] = [];
  let room = KEPT_IN_MEMORY;
  for (const source of sources) {
    copies.push(await copyOf(source, room, scratch));
    room -= copies.at(-1)!.size;
  }
  return copies;
}

async function copyOf(source: Source, room: number, scratch: Scratch): Promise<Source> {
  const chunks: Buffer[] = [];
  let size = 0;
  let copy: ScratchFile | undefined;
  try {
    for await (const chunk of chunksOf(source)) {
      chunks.push(chunk);
      if ((size += chunk.length) <= room) continue;
      const { descriptor } = (copy ??= scratch.createFile());
      attempt(scratch.failure, () => writeFileSync(descriptor, Buffer.concat(chunks.splice(0))));
    }
  } finally {
    if (copy) scratch.close(copy.descriptor);
  }
  return { name: source.name, size, read: () => (copy ? readCopy(copy.path, scratch) : chunks) };
}

/** A stream would close the file only some time after its reader has stopped. */
async function* readCopy(path: string, scratch: Scratch): AsyncGenerator<Buffer> {
  const descriptor = scratch.open(path, 'r');
  try {
    for (;;) {
      const chunk = Buffer.allocUnsafe(CHUNK_SIZE);
      const size = readSync(descriptor, chunk);
      if (size === 0) return;
      yield chunk.subarray(0, size);
      // A signal is handled only when the event loop has a turn.
      await setImmediate();
    }
  } finally {
    scratch.close(descriptor);
  }
}

/** The names in a list for --files0-from. They stay bytes, so they need not be UTF-8. */
export async function readNames(list: Source): Promise<Buffer[]> {
  const chunks: Buffer[] = [];
  for await (const chunk of chunksOf(list)) chunks.push(chunk);
  const names = Buffer.concat(chunks).toString('latin1').split('\0');
  if (names.at(-1) === '') names.pop();
  if (names.length === 0) throw new Error(`${list.name}: the list of names is empty`);
  if (names.includes('')) throw new Error(`${list.name}: name ${names.indexOf('') + 1} in the list is empty`);
  return names.map((name) => Buffer.from(name, 'latin1'));
}

async function* chunksOf(source: Source): AsyncGenerator<Buffer> {
  try {
    yield* source.read();
  } catch (error) {
    throw systemError(source.name, error);
  }
}
