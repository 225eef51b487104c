// Plain lines as input.

import { unreachedFlagWarnings } from '../arguments/field-ranges';
import { amountLetterOf, type Letters } from '../arguments/letters';
import type { CommandSettings } from '../arguments/settings';
import { createAmountReader } from '../cells/amounts';
import {
  changesWholeRows,
  lastIf,
  lastResortLetters,
  numberColumn,
  type RowColumn,
  textColumn,
} from '../cells/columns';
import { createFieldPicker, withoutLeadingBlanks } from '../cells/fields';
import { amountColumns } from '../csv/column-survey';
import { type Bytes, composed, isUtf16 } from '../encodings/decoders';
import { type Form, PLAIN_FORM } from '../encodings/forms';
import { readLines } from '../read/lines';
import type { Source } from '../read/sources';
import { type Batch, type Input, unusedSeparatorWarning } from './input';
import { areSameHeader, isBlankLine, type PrintedTable, readPrintedTable } from './margins';
import { type Field, findNamedFields } from './named-fields';

export async function openList(sources: Source[], settings: CommandSettings): Promise<Input<string>> {
  const { flags, decode } = settings;
  const table = flags.by && (await readPrintedTable(sources, settings));
  const fields = await fieldsOf(table, settings);
  // Composing the accents of a whole line would upset its padding.
  const rowOf = table ? decode : (line: Bytes): string => composed(decode(line), line);
  const watch = createWatch(settings, rowOf);
  let header: string | undefined;
  let firstForm: Form | undefined;

  async function* batchesOf(source: Source, file: number): AsyncGenerator<Batch> {
    let margins = table?.margins[file];
    let keepsTop: boolean | undefined;
    let count = 0;
    for await (const { lines, ends, form } of readLines(source, settings)) {
      firstForm ??= form;
      watch.see(lines);
      margins ??= { start: flags.header && areSameHeader(lines[0]!, header ?? lines[0]!) ? 1 : 0, end: Infinity };
      // Of the headers of several files, only the first is written.
      keepsTop ??= margins.start > 0 && header === undefined;
      if (keepsTop) header ??= lines[0];
      for (const place of ['top', 'body', 'bottom'] as const) {
        const first = count + 1;
        const end = { top: margins.start, body: margins.end, bottom: Infinity }[place];
        const batch = { lines: lines.splice(0, end - count), ends: ends.splice(0, end - count), place };
        count += batch.lines.length;
        if (count >= first && (place !== 'top' || keepsTop)) yield { ...batch, lineNumberOf: (index) => first + index };
      }
    }
  }

  return {
    files: sources.map((source, file) => ({ name: source.name, batches: batchesOf(source, file) })),
    rowOf,
    columns: [...(table?.hasBlankRows ? [lastIf(isBlankLine)] : []), ...columnsOf(fields, settings)],
    hasCostlyRows: false,
    dropsRepeats: Boolean(flags.unique),
    form: () => (isUtf16(settings.encoding) && firstForm) || PLAIN_FORM,
    warnings: () => [
      ...unreachedFlagWarnings(fields, flags),
      ...(table?.warnings ?? []),
      ...fields.flatMap(({ verdict }) => verdict?.warnings ?? []),
      ...watch.warnings(),
    ],
  };
}

async function fieldsOf(table: PrintedTable | undefined, settings: CommandSettings): Promise<Field[]> {
  const fields: Field[] = [];
  for (const range of settings.picks) {
    if (typeof range === 'string') fields.push(...(await findNamedFields(range, table!, settings)));
    else {
      const pick = createFieldPicker(range, settings.separator, (range.letters ?? settings.letters).skipsBlanks);
      fields.push({ ...range, pick: table ? (line) => pick(line.normalize()) : pick });
    }
  }
  return fields;
}

function columnsOf(fields: Field[], settings: CommandSettings): RowColumn<string>[] {
  const { letters, keepsTies, flags } = settings;
  const wholeLine = (line: string): string => (flags.by ? line.normalize() : line);
  const columns = fields.flatMap(({ pick, letters: own = letters, verdict }) => {
    if (!verdict) return columnOf(pick, own, settings);
    return [...amountColumns(pick, verdict, own), ...(amountLetterOf(own) ? [] : [textColumn(pick, own, settings)])];
  });
  if (columns.length === 0 && changesWholeRows(letters))
    columns.push(columnOf(letters.skipsBlanks ? withoutLeadingBlanks : wholeLine, letters, settings));
  if (columns.length === 0 || !keepsTies) columns.push(textColumn(wholeLine, lastResortLetters(letters), settings));
  return columns;
}

function columnOf(pick: (line: string) => string, letters: Letters, settings: CommandSettings): RowColumn<string> {
  const letter = amountLetterOf(letters);
  if (!letter) return textColumn(pick, letters, settings);
  const read = createAmountReader(letter, settings);
  // As in sort(1), a line with no amount is the least, and so comes last in reverse.
  return numberColumn((line) => read(pick(line)), letters.reverses, letters.reverses ? 'last' : 'first');
}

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
