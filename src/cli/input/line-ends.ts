// Gives an end to a last line that has none, so that every line has one by the time that a command sees it.

import type { Batch, InputFile } from './input';

/**
 * Such a line gets the end that the other lines of its file have. If it is alone there, it gets the first end in all
 * the input, and `lastResort` if there is none.
 */
export function withLineEnds(files: InputFile[], lastResort: string): InputFile[] {
  const readers = files.map(({ batches }) => batches[Symbol.asyncIterator]());
  const readAhead = new Map<number, IteratorResult<Batch, unknown>>();
  let firstEnd: string | undefined;

  /** Files are started in turn, so if no end has been seen yet, only a later file can have one. */
  async function findFirstEnd(file: number): Promise<string> {
    for (let later = file + 1; !firstEnd && later < files.length; later++) {
      const next = await readers[later]!.next();
      readAhead.set(later, next);
      if (!next.done) firstEnd = firstEndIn(next.value);
    }
    return (firstEnd ??= lastResort);
  }

  async function* batchesOf(file: number): AsyncGenerator<Batch> {
    const reader = readers[file]!;
    let usualEnd: string | undefined;
    try {
      for (let next = readAhead.get(file) ?? (await reader.next()); !next.done; next = await reader.next()) {
        const { ends } = next.value;
        // LF wins over CRLF, since a CR before it may be part of a name, as in `Icon\r`.
        usualEnd = ends.includes('\n') && usualEnd !== '\r' ? '\n' : (usualEnd ?? ends.find(Boolean));
        firstEnd ??= firstEndIn(next.value);
        for (let unended; (unended = ends.indexOf('')) >= 0;) {
          ends[unended] = next.value.firstEnd || usualEnd || (await findFirstEnd(file));
        }
        yield next.value;
      }
    } finally {
      await reader.return?.();
    }
  }

  return files.map(({ name }, file) => ({ name, batches: batchesOf(file) }));
}

const firstEndIn = ({ firstEnd, ends }: Batch): string | undefined => firstEnd || ends.find(Boolean);
