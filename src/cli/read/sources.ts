// Where the input comes from.

import { createReadStream, createWriteStream, fstatSync, type Stats, statSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { systemError } from '../system/errors';

export interface Source {
  name: string;
  /** Its size, as far as that is known before reading. */
  knownSize: number;
  /** Whether `read` can be called more than once, as it cannot for a pipe. */
  canReread: boolean;
  read: () => AsyncIterable<Buffer> | Iterable<Buffer>;
}

/** Throws for a file that is missing or a directory. */
export function openFile(path: string): Source {
  const stats = checked(path, () => statSync(path));
  return { name: path, knownSize: sizeOf(stats), canReread: stats.isFile(), read: () => createReadStream(path) };
}

export function openStandardInput(): Source {
  const name = 'standard input';
  return { name, knownSize: sizeOf(checked(name, () => fstatSync(0))), canReread: false, read: () => process.stdin };
}

export function inMemory(name: string, chunks: Buffer[]): Source {
  const knownSize = chunks.reduce((size, chunk) => size + chunk.length, 0);
  return { name, knownSize, canReread: true, read: () => chunks };
}

/** Copies what cannot be read twice to a file in a scratch folder. */
export async function rereadable(source: Source, folder: () => string, number: number): Promise<Source> {
  if (source.canReread) return source;
  try {
    const path = join(folder(), `input-${number}`);
    await pipeline(source.read(), createWriteStream(path));
    return { ...openFile(path), name: source.name };
  } catch (error) {
    throw systemError(`cannot copy ${source.name} to a temporary file`, error);
  }
}

const sizeOf = (stats: Stats): number => (stats.isFile() ? stats.size : 0);

function checked(name: string, getStats: () => Stats): Stats {
  try {
    const stats = getStats();
    if (stats.isDirectory()) throw new Error('is a directory');
    return stats;
  } catch (error) {
    throw systemError(name, error);
  }
}
