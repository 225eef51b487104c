// Plain lines as input.

import { type Letters, amountLetterOf } from '../arguments/letters';
import type { CommandSettings } from '../arguments/settings';
import { createAmountReader } from '../cells/amounts';
import { changesWholeRows, type RowColumn, lastResortLetters, numberColumn, textColumn } from '../cells/columns';
import { createFieldPicker, withoutLeadingBlanks } from '../cells/fields';
import { type Bytes, composed, isUtf16 } from '../encodings/decoders';
import { type Form, PLAIN_FORM } from '../encodings/forms';
import { readLines } from '../read/lines';
import type { Source } from '../read/sources';
import { type Batch, type Input, type Place, unusedSeparatorWarning } from './input';

export function openList(sources: Source[], settings: CommandSettings): Input<string> {
  const rowOf = (line: Bytes): string => composed(settings.decode(line), line);
  const watch = createWatch(settings.separator, rowOf);
  let needsHeader = settings.flags.header;
  let firstForm: Form | undefined;

  async function* batchesOf(source: Source): AsyncGenerator<Batch> {
    let count = 0;
    // An unended line gets LF if any line has that, since a CR before it may be part of a name, as in `Icon\r`.
    let usualEnd = settings.flags['zero-terminated'] ? '\0' : '';
    function batchOf(lines: Bytes[], ends: string[], place: Place): Batch {
      const first = count + 1;
      count += lines.length;
      return { lines, ends, place, lineNumberOf: (index) => first + index };
    }

    for await (const { lines, ends, form } of readLines(source, settings)) {
      firstForm ??= form;
      watch.see(lines);
      usualEnd = ends.includes('\n') && usualEnd !== '\r' ? '\n' : usualEnd || ends[0]!;
      ends[0] ||= usualEnd;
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
    columns: columnsOf(settings),
    hasCostlyRows: false,
    dropsRepeats: Boolean(settings.flags.unique),
    form: () => (isUtf16(settings.encoding) && firstForm) || PLAIN_FORM,
    warnings: watch.warnings,
  };
}

function columnsOf(settings: CommandSettings): RowColumn<string>[] {
  const { picks, separator, letters, keepsTies } = settings;
  const wholeLine = (line: string): string => line;
  const columns = picks
    .filter((pick) => typeof pick !== 'string')
    .map((range) =>
      columnOf(
        createFieldPicker(range, separator, (range.letters ?? letters).skipsBlanks),
        range.letters ?? letters,
        settings,
      ),
    );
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
function createWatch(separator: string | undefined, textOf: (line: Bytes) => string) {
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
      ...(separator && hasLines && !hasSeparator ? [unusedSeparatorWarning(separator)] : []),
      ...(hasQuotes ? ['some fields look quoted, and quotes mean nothing without --csv'] : []),
    ],
  };
}

/** A quote at the start of a field, which closes at its end or not at all. */
function quotedFieldPattern(separator: string | undefined): RegExp {
  // With no -t, only a quote beside one of the usual separators tells of a table.
  if (separator === undefined) return /^"[^"]*"[,;\t](?! )|[,;\t]"[^"]*(?:"?$|"[,;\t"])/;
  const mark = separator.replace(/[^\w\s]/g, '\\$&');
  return new RegExp(`(?:^|${mark})"[^"]*(?:"?$|""|"${mark})`);
}
