// A pile is a stretch of sorted lines. On disk it is a series of blocks, each with the lengths and ends of its lines,
// so that a line can hold any byte.

import { readSync, unlinkSync, writeFileSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import type { Bytes } from '../encodings/decoders';
import { LINE_ENDS, type Lines } from '../read/lines';
import { attempt } from '../system/errors';
import type { Scratch } from '../system/scratch';

/** Sorted lines that can be read once, and that hold nothing open until then. */
export type SortedPile = AsyncIterable<Lines> | Iterable<Lines>;

/** About what a block takes in memory. A merge holds one of each pile. */
export const BLOCK_SIZE = 2 ** 17;

export const sizeInBlock = (line: Bytes): number => 48 + line.length;

// A block is its count of lines and of bytes, an entry for each line, and the bytes. An entry is a length and an end.
const HEADER_LENGTH = 2;
const END_BITS = 3;

export async function spill(pile: SortedPile, scratch: Scratch): Promise<SortedPile> {
  const { path, descriptor } = scratch.createFile();
  try {
    for await (const lines of pile) {
      attempt(scratch.failure, () => writeBlock(descriptor, lines));
      // A signal is handled only when the event loop has a turn.
      await setImmediate();
    }
  } finally {
    scratch.close(descriptor);
  }
  return readBlocks(path, scratch);
}

function writeBlock(descriptor: number, { lines, ends }: Lines): void {
  const bytes = lines.join('');
  const numbers = new Uint32Array(HEADER_LENGTH + lines.length);
  numbers.set([lines.length, bytes.length]);
  lines.forEach((line, n) => (numbers[HEADER_LENGTH + n] = (line.length << END_BITS) | LINE_ENDS.indexOf(ends[n]!)));
  writeFileSync(descriptor, numbers);
  writeFileSync(descriptor, bytes, 'latin1');
}

function* readBlocks(path: string, scratch: Scratch): Generator<Lines> {
  const failure = `cannot read the temporary file ${path}`;
  const descriptor = attempt(failure, () => scratch.open(path, 'r'));
  try {
    for (let block; (block = attempt(failure, () => readBlock(descriptor)));) yield block;
  } finally {
    scratch.close(descriptor);
  }
  unlinkSync(path);
}

function readBlock(descriptor: number): Lines | undefined {
  const header = new Uint32Array(HEADER_LENGTH);
  if (readSync(descriptor, header) === 0) return undefined;
  const entries = new Uint32Array(header[0]!);
  const buffer = Buffer.allocUnsafe(header[1]!);
  const size = readSync(descriptor, entries) + readSync(descriptor, buffer);
  if (size !== entries.byteLength + buffer.length) throw new Error('it was cut short');

  const bytes = buffer.toString('latin1');
  const block: Lines = { lines: [], ends: [] };
  let start = 0;
  for (const entry of entries) {
    block.lines.push(bytes.slice(start, (start += entry >>> END_BITS)));
    block.ends.push(LINE_ENDS[entry % 2 ** END_BITS]!);
  }
  return block;
}
