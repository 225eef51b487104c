// Decides from all the cells of a column how to read them. Where a person would be in doubt too, it says so.

import { amountLetterOf, type Letters } from '../arguments/letters';
import type { CommandSettings } from '../arguments/settings';
import { lastIf, numberColumn, type RowColumn } from '../cells/columns';
import { type CellBatches, ordersDiffer } from './dispute';
import { roughDateReadings } from './lookalikes';
import { type CellReader, type Reading, readingsFor } from './readings';
import { isMissing } from './shapes';
import { shortYearWarnings } from './short-years';
import { type Score, Tally } from './tally';

export interface ColumnVerdict {
  /** With none, the column is text. */
  reading?: Reading;
  /** Whether some cells are filled but do not read. */
  hasRemarks?: boolean;
  warnings?: string[];
}

// What a header can tell. A word counts at its end, so `release price` heads no versions.
const HEADS_SECTIONS =
  /(?<!\p{L}|cross.)(?:version|release|section|chapter)s?[ _.-]*(?:no\.?|number|id|#|\(.*|of .*)?(?!.)/isu;
const HEADS_PLACES = /(?<!\p{L})(?:seat|gate|row|room|class|flat|apartment)s?(?!.)/isu;
const HEADS_TIMES_OF_DAY = /(?<!\p{L})(?:start|end|begin|depart|arriv|open|clos|at(?!.)|time.of.day)/isu;

/** Four digits that are no offset and no fraction. */
const LONG_YEAR = /(?:^|[ /]|[^ :]{3}[-.])\d{4}(?!\d)/;
/** A whole number such as `7` or `65+`, or one whose fraction could be the number of a section. */
const SECTION = /^\d+(?:\+|\.(0|[1-9]\d{0,2}))?$/;
/** Text order is right for `Fig 1.9` and `Row 7`, and not for `RM 1,200` or `R 1.05`. */
const ONLY_AN_AMOUNT = /\d[.,' ]\d{3}|[.,]0\d|,\d|-\d|^-/;
/** `1.2.10` could be a version. */
const SHORT_DOTS = /^\d\d?\.\d\d?\.\d\d(?!\d)/;
const PADDED_DOTS = /^\d\d\.\d\d\.\d\d(?!\d)/;

// A cell that does not read is a remark, unless it shows that the others are no amounts either.
const VERSION = /^v?\d+\.\d+(?:\.\d|[-.]?(?:a|b|rc|alpha|beta|dev)\d*$)/i;
const CODE = /^(?:\d+[-/]?[a-zA-Z\d]+|[A-Z]+-?\d+|[A-Z]{1,2})$/;
const SEAT = /^\d+[a-z]+$/i;

/** How many cells at the top of a column of text tell whether it looks like dates. */
const SAMPLE_SIZE = 1000;

export class ColumnSurvey {
  private readonly name: string;
  private readonly tally: Tally;
  private readonly sample: string[] = [];
  private readonly placeholders = new Set<string>();
  private mayHaveShortYears = false;
  private wholes = 0;
  private sections = 0;
  /** Among the sections, the fewest digits in a fraction, and the most in one that ends in 0. */
  private shortestFraction = Infinity;
  private longestWithZero = 0;
  private shortDots = 0;
  private paddedDots = 0;

  constructor(
    /** The cell of the header, or else the number of the field. */
    private readonly heading: string | number,
    /** With none, the column is read as what it plainly holds. */
    private readonly letter: string | undefined,
    private readonly settings: CommandSettings,
  ) {
    this.name = `column ${JSON.stringify(heading)}`;
    this.tally = new Tally(readingsFor(letter, settings), !letter);
  }

  see(cell: string): void {
    if (cell === '' || !this.tally.isOpen) return;
    if (isMissing(cell)) return void this.placeholders.add(cell === 'X' ? cell : '');
    this.tally.see(cell);
    this.mayHaveShortYears ||= !LONG_YEAR.test(cell);
    if (this.letter) return;
    if (this.sample.length < SAMPLE_SIZE && cell.length < 100) this.sample.push(structuredClone(cell));
    const [section, fraction] = SECTION.exec(cell) ?? [];
    if (fraction) {
      this.sections++;
      this.shortestFraction = Math.min(this.shortestFraction, fraction.length);
      if (fraction.endsWith('0')) this.longestWithZero = Math.max(this.longestWithZero, fraction.length);
    } else if (section) this.wholes++;
    else if (SHORT_DOTS.test(cell)) {
      this.shortDots++;
      if (PADDED_DOTS.test(cell)) this.paddedDots++;
    }
  }

  /** `prefersDot` settles a decimal separator that the cells leave open. */
  async conclude(cells: CellBatches, prefersDot: boolean): Promise<ColumnVerdict> {
    const [best, rival] = await this.bestOfOneKind(cells);
    if (!best || (!this.letter && 2 * best.count <= this.tally.filled)) return this.doubtAboutText();
    const asText = !this.letter && (this.isPlainlyText(best) ? {} : await this.doubtAbout(best, cells));
    if (asText) return asText;

    const isDates = best.momentOf !== undefined;
    const isSettled = !rival?.hasDiffered || (prefersDot && !isDates);
    if (!isSettled && (await ordersDiffer(cells, best.read, rival.read))) {
      const question = isDates
        ? `dates of ${this.name} could be day first or month first. Choose with --dates dmy|mdy|ymd`
        : `decimal separator of ${this.name} could be a dot or a comma. Choose one with --decimal`;
      if (this.letter) throw new Error(`The ${question}`);
      return this.staysText(`the ${question}`);
    }
    const remarks = this.tally.filled - best.count;
    const where = `${remarks} in ${this.name}, such as ${JSON.stringify(best.failures[0])}`;
    const warnings = remarks > 0 ? [`cells that do not read as ${best.kind.split(' ')[0]} go last: ${where}`] : [];
    if (isDates && this.mayHaveShortYears)
      warnings.push(...(await shortYearWarnings(this.name, best, cells, this.settings)));
    // No size has a fraction of a byte, so that `B` is for billions.
    const hasBillions = best.kind === 'sizes' && this.sample.some((cell) => /\.[1-9]\d? ?B$/.test(cell));
    const read: CellReader = hasBillions ? (cell) => best.read(cell.replace(/B$/, 'G')) : best.read;
    return { reading: { ...best, read }, hasRemarks: remarks > 0, warnings };
  }

  /** `3:07` is a time of day or a duration, which matters only beside a clock such as `1:02:10`. */
  private async bestOfOneKind(cells: CellBatches): Promise<Score[]> {
    const tied = this.tally.best();
    const durations = tied.find(({ kind }) => kind === 'durations');
    const mayBeLengths = durations && tied[0]!.momentOf && !this.isHeaded(HEADS_TIMES_OF_DAY);
    if (mayBeLengths && (await ordersDiffer(cells, tied[0]!.read, durations.read))) return [durations];
    return tied.filter(({ kind }) => kind === tied[0]!.kind);
  }

  private isHeaded(pattern: RegExp): boolean {
    return pattern.test(String(this.heading).replace(/([a-z])([A-Z])/g, '$1 $2'));
  }

  /** Whether text is the right order for a column with no letter, although most of it reads. */
  private isPlainlyText({ kind, count, failures }: Score): boolean {
    if (kind === 'sizes' || kind === 'durations')
      return this.isHeaded(HEADS_PLACES) || failures.some((cell) => SEAT.test(cell));
    if (kind === 'numbers with a label') return !this.sample.some((cell) => ONLY_AN_AMOUNT.test(cell));
    if (kind !== 'numbers') return false;
    if (count > this.wholes) {
      return !this.settings.decimal && (this.isHeaded(HEADS_SECTIONS) || failures.some((cell) => VERSION.test(cell)));
    }
    // Whole numbers are in order as text, and so are the codes among them, such as `12a` or the chromosome `X`.
    const hasCodes = this.placeholders.has('X') || failures.some((cell) => CODE.test(cell) || VERSION.test(cell));
    return hasCodes || (failures.length === 0 && this.placeholders.size === 0);
  }

  /** The doubt whether cells that read as dates or as numbers are versions. */
  private async doubtAbout(best: Score, cells: CellBatches): Promise<ColumnVerdict | undefined> {
    const { decimal, dateOrder } = this.settings;
    if (best.momentOf && this.shortDots > 0 && !dateOrder) {
      if (this.paddedDots < this.shortDots || !(await ordersDiffer(cells, best.read))) return {};
      return this.staysText('cells such as 15.01.31 could be dates or versions. Add :D for dates, or :t for text');
    }
    const mayBeSections = this.wholes + this.sections === best.count && this.longestWithZero > this.shortestFraction;
    if (!mayBeSections || decimal || !(await ordersDiffer(cells, best.read))) return undefined;
    return this.staysText('a cell such as 3.10 beside 3.9 looks like a version. Add :n for numbers, or :t to agree');
  }

  private async doubtAboutText(): Promise<ColumnVerdict> {
    for (const { read, remedy } of roughDateReadings(this.sample)) {
      const reason = `cells such as ${JSON.stringify(this.sample[0])} look like dates, ${remedy}. Add :t to agree`;
      if (await ordersDiffer(() => [this.sample], read)) return this.staysText(reason);
    }
    return {};
  }

  private staysText(reason: string): ColumnVerdict {
    return { warnings: [`${this.name} is sorted as text, since ${reason}`] };
  }
}

/** The columns that order cells by their amounts. With no letter, empty cells stay where text has them. */
export function amountColumns<Row>(
  cellOf: (row: Row) => string,
  { reading, hasRemarks }: ColumnVerdict,
  letters: Letters,
): RowColumn<Row>[] {
  if (!reading) return [];
  const hasLetter = amountLetterOf(letters) !== undefined;
  const nulls = hasLetter || letters.reverses ? 'last' : 'first';
  const amounts = numberColumn((row: Row) => reading.read(cellOf(row)), letters.reverses, nulls);
  const isRemark = (row: Row): boolean => amounts.valueOf(row) === null && !isMissing(cellOf(row));
  return hasRemarks && !hasLetter ? [lastIf(isRemark), amounts] : [amounts];
}
