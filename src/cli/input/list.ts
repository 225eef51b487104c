// Plain lines as input.

import { unreachedFlagWarnings } from '../arguments/field-ranges';
import { amountLetterOf, type Letters } from '../arguments/letters';
import type { CommandSettings } from '../arguments/settings';
import { createAmountReader } from '../cells/amounts';
import { changesWholeRows, type RowColumn, lastResortLetters, numberColumn, textColumn } from '../cells/columns';
import type { Amount } from '../cells/exact';
import { createFieldPicker, withoutLeadingBlanks } from '../cells/fields';
import { type Bytes, composed, isUtf16 } from '../encodings/decoders';
import { type Form, PLAIN_FORM } from '../encodings/forms';
import { readLines } from '../read/lines';
import type { Source } from '../read/sources';
import { type Batch, type Input, type Place, unusedSeparatorWarning } from './input';
import { type Field, findNamedFields } from './named-fields';

export async function openList(sources: Source[], settings: CommandSettings): Promise<Input<string>> {
  const fields = await fieldsOf(sources, settings);
  const rowOf = (line: Bytes): string => composed(settings.decode(line), line);
  const watch = createWatch(settings, rowOf);
  let needsHeader = settings.flags.header;
  let firstForm: Form | undefined;

  async function* batchesOf(source: Source): AsyncGenerator<Batch> {
    let count = 0;
    function batchOf(lines: Bytes[], ends: string[], place: Place): Batch {
      const first = count + 1;
      count += lines.length;
      return { lines, ends, place, lineNumberOf: (index) => first + index };
    }

    for await (const { lines, ends, form } of readLines(source, settings)) {
      firstForm ??= form;
      watch.see(lines);
      if (needsHeader) {
        needsHeader = false;
        yield batchOf(lines.splice(0, 1), ends.splice(0, 1), 'top');
      }
      if (lines.length > 0) yield batchOf(lines, ends, 'body');
    }
  }

  return {
    files: sources.map((source) => ({ name: source.name, batches: batchesOf(source) })),
    rowOf,
    columns: columnsOf(fields, settings),
    hasCostlyRows: false,
    dropsRepeats: Boolean(settings.flags.unique),
    form: () => (isUtf16(settings.encoding) && firstForm) || PLAIN_FORM,
    warnings: () => [
      ...unreachedFlagWarnings(fields, settings.flags),
      ...fields.flatMap(({ warnings = [] }) => warnings),
      ...watch.warnings(),
    ],
  };
}

async function fieldsOf(sources: Source[], settings: CommandSettings): Promise<Field[]> {
  const fields: Field[] = [];
  for (const pick of settings.picks) {
    if (typeof pick === 'string') fields.push(...(await findNamedFields(pick, sources, settings)));
    else {
      const { skipsBlanks } = pick.letters ?? settings.letters;
      fields.push({ ...pick, pick: createFieldPicker(pick, settings.separator, skipsBlanks) });
    }
  }
  return fields;
}

function columnsOf(fields: Field[], settings: CommandSettings): RowColumn<string>[] {
  const { letters, keepsTies } = settings;
  const wholeLine = (line: string): string => line;
  const columns = fields.flatMap(({ pick, letters: own = letters, reading }) => {
    const column = columnOf(pick, own, settings);
    return reading ? [amountColumn((line: string) => reading.read(pick(line)), own), column] : column;
  });
  if (columns.length === 0 && changesWholeRows(letters))
    columns.push(columnOf(letters.skipsBlanks ? withoutLeadingBlanks : wholeLine, letters, settings));
  if (columns.length === 0 || !keepsTies) columns.push(textColumn(wholeLine, lastResortLetters(letters), settings));
  return columns;
}

function columnOf(pick: (line: string) => string, letters: Letters, settings: CommandSettings): RowColumn<string> {
  const letter = amountLetterOf(letters);
  if (!letter) return textColumn(pick, letters, settings);
  if (letter === 'D') throw new Error('The letter D is for a column of a CSV file. Add --csv, or leave it out');
  const read = createAmountReader(letter, settings);
  return amountColumn((line) => read(pick(line)), letters);
}

/** As in sort(1), a line with no amount is the least, and so comes last in reverse. */
const amountColumn = (read: (line: string) => Amount, { reverses }: Letters): RowColumn<string> =>
  numberColumn(read, reverses, reverses ? 'last' : 'first');

/** Looks out for signs that the fields are not what the user takes them for. */
function createWatch(settings: CommandSettings, textOf: (line: Bytes) => string) {
  const { separator } = settings;
  const quotedField = quotedFieldPattern(separator);
  const isQuoted = (line: Bytes): boolean => line.includes('"') && quotedField.test(textOf(line));
  let hasLines = false;
  let hasSeparator = false;
  let hasQuotes = false;
  return {
    see(lines: Bytes[]): void {
      hasLines = true;
      hasSeparator ||= separator === undefined || lines.some((line) => textOf(line).includes(separator));
      hasQuotes ||= lines.some(isQuoted);
    },
    warnings: (): string[] => [
      ...(separator && hasLines && !hasSeparator ? [unusedSeparatorWarning(settings)] : []),
      ...(hasQuotes ? ['some fields look quoted, and quotes mean nothing without --csv'] : []),
    ],
  };
}

/** A quote at the start of a field, which closes at its end or not at all. */
function quotedFieldPattern(separator: string | undefined): RegExp {
  // With no -t, only a quote beside one of the usual separators tells of a table.
  if (separator === undefined) return /^"[^"]*"[,;\t](?! )|[,;\t]"[^"]*(?:"?$|"[,;\t"])/;
  const escaped = separator.replace(/[^\w\s]/g, '\\$&');
  return new RegExp(`(?:^|${escaped})"[^"]*(?:"?$|""|"${escaped})`);
}
