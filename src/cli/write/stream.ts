import { createWriteStream, fstatSync } from 'node:fs';
import type { Writable } from 'node:stream';
import type { Bytes } from '../read/forms';
import { systemError } from '../system/errors';

export type Output = Iterable<Bytes> | AsyncIterable<Bytes>;

export function writeStandardOutput(chunks: Output): Promise<void> {
  // On a file, process.stdout takes a short write for a whole one, and so would miss a disk that has just filled up.
  const out = fstatSync(1).isFile() ? createWriteStream('', { fd: 1, autoClose: false }) : process.stdout;
  return writeAll(chunks, out, 'the output');
}

/** Writes each chunk before asking for the next, and stops quietly if the reader has gone. */
export async function writeAll(chunks: Output, out: Writable, name: string): Promise<void> {
  out.on('error', () => {}); // The callback of the failed write has it too.
  for await (const chunk of chunks) {
    const error = await new Promise<NodeJS.ErrnoException | null | undefined>((done) =>
      out.write(chunk, 'latin1', done),
    );
    if (error?.code === 'EPIPE') return;
    if (error) throw systemError(`cannot write ${name}`, error);
  }
}
