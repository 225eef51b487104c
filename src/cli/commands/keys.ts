// Puts a key and a tab before each line, so that sort(1) can do the sorting. The keys of the columns are joined by
// spaces, and a space sorts before any character of a key.

import { createSortKey, sortKey, type SortKeyOptions } from 'alphadecimal';
import type { RowColumn } from '../cells/columns';
import type { Bytes } from '../encodings/decoders';
import { UTF8_BOM } from '../encodings/forms';
import type { Input } from '../input/input';

export async function* prefixKeys<Row>(input: Input<Row>): AsyncGenerator<Bytes, void> {
  const columnKeys = input.columns.map(createColumnKey);
  function keyOf(line: Bytes): string {
    const row = input.rowOf(line);
    return columnKeys.map((columnKey) => columnKey(row)).join(' ');
  }

  let frameCount = 0;
  for (const { batches } of input.files) {
    for await (const { lines, ends, place } of batches) {
      const { hasBom, utf16 } = input.form();
      if (utf16) throw new Error('--keys cannot keep UTF-16, which sort(1) does not read. Convert it with iconv first');
      let chunk = '';
      for (const [n, line] of lines.entries()) {
        const bom = hasBom && place === 'top' && frameCount === 0 ? UTF8_BOM : '';
        // sort(1) does not take a lone CR for a line end.
        const end = ends[n]!.replace(/^\r$/, '\n');
        chunk += `${place === 'body' ? keyOf(line) : frameKey(place, frameCount++)}\t${bom}${line}${end}`;
      }
      yield chunk;
    }
  }
}

/**
 * The keys of the lines that stay in place. They precede or follow all other keys, and differ from each other, so that
 * `sort -u` keeps their lines.
 */
function frameKey(place: 'top' | 'bottom', index: number): string {
  if (place === 'bottom') return `~~~~ ${sortKey(String(index))}`;
  return index === 0 ? '' : ` ${sortKey(String(index))}`;
}

function createColumnKey<Row>({ valueOf, isNumeric, options }: RowColumn<Row>): (row: Row) => string {
  const { descending, nulls, ...ascending } = options;
  const ascendingKey = createSortKey(ascending as SortKeyOptions);
  const key = descending ? (text: string) => reversed(ascendingKey(text)) : ascendingKey;
  if (!isNumeric) return (row) => key(String(valueOf(row)));
  return (row) => {
    const amount = valueOf(row);
    if (amount === null) return nulls === 'first' ? '!' : '~';
    // No float has this exponent.
    return `=${key(String(amount).replace('Infinity', '1e999'))}`;
  };
}

/**
 * A key in the opposite order: `!` and `~` change places, `"` and `}`, and so on. Its end must now follow all
 * characters, so that is `~~`, and the character `~` becomes `~!`.
 */
function reversed(key: string): string {
  let result = '';
  for (let index = 0; index < key.length; index++) {
    result += key[index] === '!' ? '~!' : String.fromCharCode(0x21 + 0x7e - key.charCodeAt(index));
  }
  return `${result}~~`;
}
