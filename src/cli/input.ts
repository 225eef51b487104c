import { createReadStream, fstatSync, statSync } from 'node:fs';
import { type Bytes, withoutMark } from './encoding';
import { systemError } from './system-error';

/** The lines that one read completed. */
interface Batch {
  lines: Bytes[];
  /** How many bytes it read. */
  size: number;
  /** How the file's first line ends, unless that is its only line and has no end. */
  lineEnd: string | undefined;
}

export function displayName(file: string): string {
  return file === '-' ? 'standard input' : file;
}

/** The size of the files as far as it is known before reading. Throws for one that is missing or a directory. */
export function knownSize(files: string[]): number {
  let size = 0;
  for (const file of files) {
    try {
      const stats = file === '-' ? fstatSync(0) : statSync(file);
      if (stats.isDirectory()) throw new Error('is a directory');
      if (stats.isFile()) size += stats.size;
    } catch (error) {
      throw systemError(displayName(file), error);
    }
  }
  return size;
}

export async function* readLines(files: string[], endsInNul = false): AsyncGenerator<Batch> {
  for (const file of files) {
    try {
      const chunks = file === '-' ? process.stdin : createReadStream(file);
      yield* splitLines(withoutMark(chunks, endsInNul), endsInNul ? '\0' : undefined);
    } catch (error) {
      throw systemError(displayName(file), error);
    }
  }
}

async function* splitLines(chunks: AsyncIterable<Bytes>, lineEnd?: string): AsyncGenerator<Batch> {
  let unfinished = '';
  // A CR at the end of a chunk waits for the next, which may start with its LF.
  let held = '';

  function split(text: Bytes): Bytes[] {
    lineEnd ??= /\r\n?|\n/.exec(text)?.[0];
    const lines = text.split(separatorFor(lineEnd, text));
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop()!;
    return lines;
  }

  for await (const chunk of chunks) {
    const text = held + chunk;
    held = text.endsWith('\r') ? '\r' : '';
    yield { lines: split(held ? text.slice(0, -1) : text), size: chunk.length, lineEnd };
  }
  const lines = split(held);
  yield { lines: unfinished ? [...lines, unfinished] : lines, size: 0, lineEnd };
}

/** A lone CR ends lines only in a file whose first line ends in one. In any other it is part of its line. */
function separatorFor(lineEnd: string | undefined, text: Bytes): string | RegExp {
  if (lineEnd === '\0') return lineEnd;
  if (!text.includes('\r')) return '\n';
  return lineEnd === '\r' ? /\r\n?|\n/ : /\r?\n/;
}
