// Writes one key for each item, column after column, as far as the columns can be written as bytes.

import { keyWriterOf } from '../key/format';
import { createWriter, END, HIGHEST, mirror, writeByte } from '../key/writer';
import { lengthOf } from '../scan/characters';
import type { Options } from '../types';
import { classOf, MISSING } from '../values/classes';
import { WORD_BYTES } from './radix';

/** The values of one key, in step with the items, and its options. */
export type Column = [values: unknown[], options: Options];

/** Keeps offsets within 31 bits, and the buffer within what engines allocate. */
const MAX_KEY_BYTES = 0x4000_0000;

/** Keys that order the items, though equal keys may hide a difference. Undefined if only the comparator can. */
export function packKeys(columns: Column[], count: number): [keys: DataView, starts: Int32Array] | undefined {
  let capacity = 0;
  const writers = [];
  for (const [values, options] of columns) {
    const write = keyWriterOf(options);
    const size = write && textLength(values);
    if (!size) break;
    capacity += size + 2 * WORD_BYTES * count;
    writers.push(write);
  }
  if (capacity === 0 || capacity > MAX_KEY_BYTES) return undefined;

  const out = createWriter(capacity);
  const starts = new Int32Array(count);
  for (let index = 0; index < count; index++) {
    starts[index] = out.length;
    for (let n = 0; n < writers.length; n++) {
      const column = columns[n]!;
      const value = column[0][index];
      const start = out.length;
      if (typeof value === 'string') {
        writers[n]!(out, value, n < writers.length - 1);
        if (column[1].descending) mirror(out, start);
      } else {
        // No symbol is as low or as high, mirrored or not, so missing values keep their place in both directions.
        writeByte(out, column[1].nulls === 'first' ? END - 1 : HIGHEST + 1);
      }
    }
    for (let n = 0; n < WORD_BYTES; n++) writeByte(out, 0);
    if (out.length > MAX_KEY_BYTES) return undefined;
  }
  return [new DataView(out.bytes.buffer), starts];
}

/** The length of all the strings, or 0 if some value is neither a string nor missing. */
function textLength(values: unknown[]): number {
  let length = 0;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (typeof value === 'string') length += lengthOf(value);
    else if (classOf(value) !== MISSING) return 0;
  }
  return length;
}
