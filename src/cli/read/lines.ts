// Splits a file into lines, each with its own line end.

import type { CommandSettings } from '../arguments/settings';
import type { Bytes } from '../encodings/decoders';
import { type Converter, createConverter, type Form, formOf } from '../encodings/forms';
import { systemError } from '../system/errors';
import { LONGEST_LINE, MEBIBYTE } from '../system/heap';
import { HEAD_LENGTH, refuseBinary } from './binary';
import type { Source } from './sources';

export interface Lines {
  lines: Bytes[];
  /** The end of each line. It is empty for a line that has none. */
  ends: string[];
}

export const LINE_ENDS = ['\n', '\r\n', '\r', '\0', '\r\0'];

export const TOO_LONG = `is over ${LONGEST_LINE / MEBIBYTE} MiB long, the limit with this heap`;

/** Gives the lines that each read completes. In a CSV file every CR ends one, since only records know of quotes. */
export async function* readLines(source: Source, settings: CommandSettings): AsyncGenerator<Lines & { form: Form }> {
  const { csv, 'zero-terminated': expectsNul = false } = settings.flags;
  let firstEnd: string | undefined;
  let unfinished = '';
  // A CR at the end of a chunk waits for the next, which may start with its LF.
  let held = '';
  try {
    for await (const { bytes, form, isLast } of readBytes(
      source,
      settings.encoding,
      expectsNul || settings.separator === '\0',
    )) {
      const all = held + bytes;
      held = !isLast && all.endsWith('\r') ? '\r' : '';
      const text = held ? all.slice(0, -1) : all;
      // A CSV file has line ends even with -z, unless it has NULs.
      firstEnd ??= expectsNul && (!csv || text.includes('\0')) ? '\0' : /\r\n?|\n/.exec(text)?.[0];
      const { lines, ends } = split(text, csv && firstEnd !== '\0' && /\r(?!\n)/.test(text) ? '\r' : firstEnd);
      lines[0] = unfinished + lines[0];
      if (lines[0].length > LONGEST_LINE) throw new Error(`a line ${TOO_LONG}`);
      unfinished = lines.pop()!;
      if (lines.length > 0) yield { lines, ends, form };
      if (isLast && unfinished) yield { lines: [unfinished], ends: [''], form };
    }
  } catch (error) {
    throw systemError(source.name, error);
  }
}

/**
 * Gives one more line than ends. A lone CR ends lines only in a file whose first line ends in one, and in any other it
 * is part of its line.
 */
function split(text: Bytes, firstEnd: string | undefined): Lines {
  if (firstEnd === '\r') return { lines: text.split(/\r\n?|\n/), ends: text.match(/\r\n?|\n/g) ?? [] };
  const end = firstEnd === '\0' ? firstEnd : '\n';
  const lines = text.split(end);
  const ends = new Array<string>(lines.length - 1).fill(end);
  if (end === '\0' || !text.includes('\r')) return { lines, ends };
  for (let n = 0; n < ends.length; n++) {
    if (!lines[n]!.endsWith('\r')) continue;
    lines[n] = lines[n]!.slice(0, -1);
    ends[n] = '\r\n';
  }
  return { lines, ends };
}

interface Chunk {
  bytes: Bytes;
  form: Form;
  isLast: boolean;
}

async function* readBytes(source: Source, encoding: string | undefined, expectsNul: boolean): AsyncGenerator<Chunk> {
  let head = Buffer.alloc(0);
  let file: { form: Form; convert: Converter } | undefined;
  function open(): NonNullable<typeof file> {
    refuseBinary(head);
    const form = formOf(head, encoding, expectsNul);
    return { form, convert: createConverter(form) };
  }

  for await (const chunk of source.read()) {
    if (!file && (head = Buffer.concat([head, chunk])).length < HEAD_LENGTH) continue;
    const next = file ? chunk : head;
    file ??= open();
    yield { bytes: file.convert(next), form: file.form, isLast: false };
  }
  const { form, convert } = file ?? open();
  yield { bytes: (file ? '' : convert(head)) + convert(), form, isLast: true };
}
