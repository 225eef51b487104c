// Output that is written as it comes: standard output, another descriptor, a pipe or a device.

import { createWriteStream, fstatSync } from 'node:fs';
import type { Writable } from 'node:stream';
import type { Bytes } from '../encodings/decoders';
import { attempt, systemError } from '../system/errors';

export type OutputChunks = Iterable<Bytes> | AsyncIterable<Bytes>;

export const STANDARD_OUTPUT = 1;

/**
 * Writes each chunk before asking for the next, and stops quietly if the reader has gone. `failure` starts an error.
 */
export async function writeToDescriptor(chunks: OutputChunks, descriptor: number, failure: string): Promise<void> {
  const out = attempt(failure, () => streamOf(descriptor));
  out.on('error', () => {}); // The callback of the failed write has it too.
  for await (const chunk of chunks) {
    const error = await new Promise<NodeJS.ErrnoException | null | undefined>((done) =>
      // Bun's standard output would write a string as UTF-8, whatever encoding it is told.
      out.write(Buffer.from(chunk, 'latin1'), done),
    );
    if (error?.code === 'EPIPE') return;
    if (error) throw systemError(failure, error);
  }
}

function streamOf(descriptor: number): Writable {
  // On a file, process.stdout takes a short write for a whole one, and so would miss a disk that has just filled up.
  if (descriptor === STANDARD_OUTPUT && !fstatSync(descriptor).isFile()) return process.stdout;
  return createWriteStream('', { fd: descriptor, autoClose: false });
}
