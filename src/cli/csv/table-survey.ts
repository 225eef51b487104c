// The columns that order the records of a table. They depend on all of its cells, which are shown to a survey first.

import { fieldFinder, findColumns, noSuchColumn } from '../arguments/column-names';
import { ALL_FIELDS, type FieldRange, unreachedFlagWarnings } from '../arguments/field-ranges';
import { amountLetterOf, type Letters } from '../arguments/letters';
import type { CommandSettings } from '../arguments/settings';
import {
  changesWholeRows,
  isLeftOpen,
  type RowColumn,
  type RowOrder,
  lastResortLetters,
  lastIf,
  textColumn,
} from '../cells/columns';
import { between } from '../cells/fields';
import { guessEncoding } from '../encodings/decoders';
import { amountColumns, ColumnSurvey } from './column-survey';
import type { Reading } from './readings';
import { type CsvRecord, isBlank } from './records';
import type { Row } from './shapes';

/** Gives all the rows once more. */
type Rows = () => AsyncIterable<Row[]>;

interface Pick {
  range: FieldRange;
  letters: Letters;
  /** One for each field from the first on, as far as fields are read as amounts. */
  surveys: ColumnSurvey[];
}

interface Conclusion {
  columns: RowColumn<Row>[];
  restOf: RowOrder<Row>['restOf'];
  warnings: string[];
}

/** Of a range with no letter, the later fields are text. They seldom decide, and reading each takes time. */
const MOST_FIELDS_READ = 10;

export class TableSurvey {
  private readonly picks: Pick[];
  private readonly needsLastResort: boolean;
  private width = 1;
  private hasBlankRows = false;

  constructor(
    private readonly header: CsvRecord | undefined,
    private readonly settings: CommandSettings,
  ) {
    const { picks, letters, keepsTies } = settings;
    // With no header there are no rows to sort either, or else --no-header, which refuses names.
    const ranges = picks.flatMap((pick) =>
      typeof pick !== 'string' ? pick : header ? fieldsNamed(pick, header, settings) : ALL_FIELDS,
    );
    this.needsLastResort = !keepsTies && (ranges.length > 0 || changesWholeRows(letters));
    this.picks = (ranges.length > 0 ? ranges : [ALL_FIELDS]).map((range) =>
      this.pickOf(range, range.letters ?? letters),
    );
  }

  see(cells: Row): void {
    this.width = Math.max(this.width, cells.length);
    this.hasBlankRows ||= isBlank(cells);
    for (const { range, surveys } of this.picks) {
      for (let n = 0; n < surveys.length; n++) surveys[n]!.see(cellIn(cells, range, range.first + n));
    }
  }

  /** `prefersDot` settles a decimal separator that the cells leave open. */
  async conclude(rows: Rows, prefersDot: boolean): Promise<Conclusion> {
    const columns = this.hasBlankRows ? [lastIf(isBlank)] : [];
    const rests: RowColumn<Row>[] = [];
    const warnings = unreachedFlagWarnings(
      this.picks.map(({ range }) => range),
      this.settings.flags,
    );
    for (const { range, letters, surveys } of this.picks) {
      const hasLetter = amountLetterOf(letters) !== undefined;
      for (const [n, cellOf] of this.pickersOf(range)
        .slice(0, hasLetter ? 1 : undefined)
        .entries()) {
        const verdict = (await surveys[n]?.conclude(() => cellsIn(rows, cellOf), prefersDot)) ?? {};
        if (n === 0) warnings.push(...(verdict.warnings ?? []));
        columns.push(...amountColumns(cellOf, verdict, letters));
        // With no letter, text still tells `$5` from `€5`.
        if (!hasLetter) columns.push(textColumn(cellOf, letters, this.settings));
        else if (this.settings.flags.unique)
          rests.push(textColumn((cells) => restOf(cellOf(cells), verdict.reading), letters, this.settings));
      }
    }
    const lastResort = this.needsLastResort ? this.pickersOf(ALL_FIELDS) : [];
    const plain = lastResortLetters(this.settings.letters);
    // With -s, rows of equal value keep their order, whatever else tells them apart.
    const restsOnlyKeepRows = this.settings.flags.stable && rests.length > 0;
    return {
      columns: [
        ...columns,
        ...(restsOnlyKeepRows ? [] : rests),
        ...lastResort.map((cellOf) => textColumn(cellOf, plain, this.settings)),
      ],
      restOf: restsOnlyKeepRows ? (cells) => JSON.stringify(rests.map(({ valueOf }) => valueOf(cells))) : undefined,
      warnings,
    };
  }

  private pickOf(range: FieldRange, letters: Letters): Pick {
    const letter = amountLetterOf(letters);
    const isText = !isLeftOpen(letters, this.settings);
    // A letter reads only the first field.
    const length = letter ? 1 : isText ? 0 : Math.min(range.last - range.first + 1, MOST_FIELDS_READ);
    const headingOf = (field: number): string | number => this.header?.cells[field - 1] || field;
    const surveys = Array.from(
      { length },
      (_, n) => new ColumnSurvey(headingOf(range.first + n), letter, this.settings),
    );
    return { range, letters, surveys };
  }

  /** One for each field. */
  private pickersOf(range: FieldRange): ((cells: Row) => string)[] {
    const length = Math.max(Math.min(range.last, this.width) - range.first + 1, 1);
    return Array.from({ length }, (_, n) => (cells: Row) => cellIn(cells, range, range.first + n));
  }
}

function fieldsNamed(list: string, { cells, bytes }: CsvRecord, { encoding, letters }: CommandSettings): FieldRange[] {
  const columns = findColumns(list, fieldFinder(cells), letters);
  if (columns) return columns.map(({ place, ...own }) => ({ ...own, first: place, last: place }));
  const isEncodingInDoubt = !encoding && guessEncoding(bytes) === 'windows-1252';
  throw noSuchColumn(
    list,
    cells,
    isEncodingInDoubt ? '. The header is not UTF-8, so name its encoding with --encoding' : '',
  );
}

/** What the range takes of one field. A field that a record lacks is empty. */
function cellIn(cells: Row, { first, last, from, to }: FieldRange, field: number): string {
  return between(cells[field - 1] ?? '', field === first ? from : undefined, field === last ? to : undefined);
}

const restOf = (cell: string, reading: Reading | undefined): string =>
  reading && reading.read(cell) !== null ? reading.restOf(cell) : cell;

async function* cellsIn(rows: Rows, cellOf: (cells: Row) => string): AsyncGenerator<string[]> {
  for await (const batch of rows()) yield batch.map(cellOf);
}
