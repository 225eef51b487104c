// The columns that order the records of a table. They depend on all of its cells, which are shown to a survey first.

import { ALL_FIELDS, type FieldRange } from '../arguments/field-ranges';
import { type Letters, amountLetterOf } from '../arguments/letters';
import type { Settings } from '../arguments/settings';
import { columnNamed } from '../read/header';
import { isBlank } from '../read/records';
import { AmountSurvey } from './amount-survey';
import { changesWholeRows, type Column, lastResortLetters, numberColumn, textColumn } from './columns';
import { between } from './fields';

type Cells = string[];

interface Pick {
  range: FieldRange;
  letters: Letters;
  /** How messages name its first field. */
  name: string;
  /** For the letters n, g, h and M, which read only the first field. */
  amounts: AmountSurvey | undefined;
}

export class TableSurvey {
  private readonly picks: Pick[];
  private width = 1;
  private hasBlankRows = false;

  constructor(
    header: Cells | undefined,
    private readonly settings: Settings,
  ) {
    const { picks, flags } = settings;
    // With no header there are no rows to sort either, or else --no-header, which refuses names.
    const ranges = picks.map((pick) =>
      typeof pick !== 'string' ? pick : header ? columnNamed(header, pick) : ALL_FIELDS,
    );
    if (ranges.length === 0 && changesWholeRows(settings.letters)) ranges.push(ALL_FIELDS);
    this.picks = ranges.map((range) => {
      const letters = range.letters ?? settings.letters;
      const letter = amountLetterOf(letters);
      const name = `column ${JSON.stringify(header?.[range.first - 1]?.trim() || range.first)}`;
      return { range, letters, name, amounts: letter && new AmountSurvey(name, letter, flags) };
    });
  }

  see(cells: Cells): void {
    this.width = Math.max(this.width, cells.length);
    this.hasBlankRows ||= isBlank(cells);
    for (const { range, amounts } of this.picks) amounts?.see(cellIn(cells, range));
  }

  conclude(): { columns: Column<Cells>[]; warnings: string[] } {
    const unread: string[] = [];
    const picked = this.picks.flatMap(({ range, letters, name, amounts }) => {
      if (!amounts) return this.textColumns(range, letters);
      const { read, failures, firstFailure } = amounts.conclude();
      if (failures > 0) unread.push(`${failures} in ${name}, such as ${JSON.stringify(firstFailure)}`);
      return numberColumn((cells: Cells) => read(cellIn(cells, range)), letters.reverses, 'last');
    });
    const { letters, keepsTies } = this.settings;
    const blankLast = this.hasBlankRows ? [numberColumn((cells: Cells) => Number(isBlank(cells)), false, 'last')] : [];
    const lastResort =
      this.picks.length > 0 && keepsTies ? [] : this.textColumns(ALL_FIELDS, lastResortLetters(letters));
    return {
      columns: [...blankLast, ...picked, ...lastResort],
      warnings: unread.length > 0 ? [`cells that do not read as numbers go last: ${unread.join('; ')}`] : [],
    };
  }

  /** One for each field. */
  private textColumns(range: FieldRange, letters: Letters): Column<Cells>[] {
    const { first, last } = range;
    const length = Math.max(Math.min(last, this.width) - first + 1, 1);
    return Array.from({ length }, (_, n) =>
      textColumn((cells: Cells) => cellIn(cells, range, first + n), letters, this.settings),
    );
  }
}

/** What the range takes of one field. A field that a record lacks is empty. */
function cellIn(cells: Cells, { first, last, from, to }: FieldRange, field = first): string {
  return between(cells[field - 1] ?? '', field === first ? from : undefined, field === last ? to : undefined);
}
