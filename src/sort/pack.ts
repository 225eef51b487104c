// Writes one key for each item, column after column, as far as the columns can be written as bytes.

import { type KeyFormat, keyFormat } from '../key/format';
import { createEncoder, type Encoder } from '../key/runs';
import { END, HIGHEST, mirror, reserve, writeByte, writeCount, writeDirected, type Writer } from '../key/writer';
import type { Rules } from '../scan/rules';
import type { Options } from '../types';
import { classOf, LABEL, MISSING } from '../values/classes';
import { type PackedKeys, WORD_BYTES } from './radix';

/** The values of one key, in step with the items. */
export interface Column {
  values: unknown[];
  options: Options;
  rules: Rules;
}

interface PackableColumn extends Column {
  format: KeyFormat;
  textLength: number;
  hasOnlyStrings: boolean;
}

/** Keeps offsets within 32 bits and the buffer within what engines allocate. */
const MAX_KEY_BYTES = 2 ** 30;

/** Keys that order the items, though equal keys may hide a difference. Undefined if only the comparator can. */
export function packKeys(columns: Column[], count: number): PackedKeys | undefined {
  const packable: PackableColumn[] = [];
  for (const column of columns) {
    const surveyed = survey(column);
    if (!surveyed) break;
    packable.push(surveyed);
  }
  const last = packable.at(-1);
  if (!last) return undefined;

  const estimate = packable.reduce((sum, column) => sum + column.textLength + 8 * count, 0);
  if (estimate > MAX_KEY_BYTES) return undefined;
  const out = createEncoder(estimate, last.rules, last.format.alphabet);
  const starts = new Uint32Array(count);
  for (let index = 0; index < count; index++) {
    starts[index] = out.length;
    for (let n = 0; n < packable.length; n++) writeValue(out, packable[n]!, index, n < packable.length - 1);
    pad(out);
    if (out.length > MAX_KEY_BYTES) return undefined;
  }
  return { view: new DataView(out.bytes.buffer), starts };
}

function survey(column: Column): PackableColumn | undefined {
  const format = keyFormat(column.options, column.rules);
  if (!format) return undefined;
  const { values } = column;
  let textLength = 0;
  let strings = 0;
  let numbers = 0;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (typeof value === 'string') {
      textLength += value.length;
      strings++;
    } else if (classOf(value) === LABEL) {
      if (typeof value === 'bigint') return undefined;
      numbers++;
    }
  }
  // Numbers are written as floats, which cannot be ordered among strings or as versions.
  if (numbers > 0 && (strings > 0 || column.options.kind === 'version')) return undefined;
  const { options, rules } = column;
  return { values, options, rules, format, textLength, hasOnlyStrings: strings === values.length };
}

function writeValue(out: Encoder, column: PackableColumn, index: number, isComplete: boolean): void {
  const { values, options, format } = column;
  const value = values[index];
  const start = out.length;
  if (!column.hasOnlyStrings) {
    const valueClass = classOf(value);
    // No count starts with either symbol, mirrored or not, so missing values keep their place in both directions.
    if (valueClass === MISSING) return writeByte(out, options.nulls === 'first' ? END : HIGHEST);
    writeCount(out, valueClass);
  }
  if (typeof value === 'string') {
    out.rules = format.rules;
    out.alphabet = format.alphabet;
    format.write(out, value, isComplete);
  } else {
    writeFloat(out, Number(value));
  }
  if (options.descending) mirror(out, start);
}

const floatBits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The bits of a positive float are in the order of its value. */
function writeFloat(out: Writer, value: number): void {
  const sign = value < 0 ? -1 : 1;
  floatBits.setFloat64(0, Math.abs(value));
  writeCount(out, sign + 1);
  writeDirected(out, floatBits.getUint32(0), sign);
  writeDirected(out, floatBits.getUint32(4), sign);
}

function pad(out: Writer): void {
  reserve(out, WORD_BYTES);
  do out.bytes[out.length++] = 0;
  while (out.length % WORD_BYTES !== 0);
}
