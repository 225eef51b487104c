// Decides from all the cells of a column how to read them. Where that is open, it says so and does not guess.

import { sort } from 'alphadecimal';
import type { CommandSettings } from '../arguments/settings';
import { AMOUNT_OPTIONS } from '../cells/exact';
import { OrderDispute } from './dispute';
import { areSizes, roughReadingsOf } from './lookalikes';
import { type CellReader, type Reading, readingsFor } from './readings';
import { isMissing } from './shapes';
import { shortYearWarnings } from './short-years';
import { type Score, Tally } from './tally';

/** Gives the filled cells of the column once more. That is needed only to see whether a doubt matters. */
export type CellBatches = () => AsyncIterable<string[]> | string[][];

export interface ColumnVerdict {
  /** With none, the column is text. */
  reading?: Reading;
  warnings?: string[];
}

/** Four digits that are no offset and no fraction. */
const LONG_YEAR = /(?:^|[ /]|[^ :]{3}[-.])\d{4}(?!\d)/;
const WHOLE = /^\d+$/;
/** `1.9` and `1.10` could be the numbers of sections, also with a word after them. */
const SECTION = /^(\d+)(?:\.([1-9]\d{0,2}))?(?: ?(?![eE][-+]?\d)[\p{L}°‰]\S*)?$/u;
/** `1.2.10` could be a version. */
const SHORT_DOTS = /^\d\d?\.\d\d?\.\d\d(?!\d)/;
const PADDED_DOTS = /^\d\d\.\d\d\.\d\d(?!\d)/;

/** With more distinct cells than this, the order of text is taken to differ from that of their values. */
const MOST_COMPARED = 20_000;
/** How many cells at the top of a column of text tell whether it looks like amounts or dates. */
const SAMPLE_SIZE = 1000;

export class ColumnSurvey {
  private readonly tally: Tally;
  private readonly sample: string[] = [];
  private hasPlaceholders = false;
  private mayHaveShortYears = false;
  private wholes = 0;
  private sections = 0;
  private shortDots = 0;
  private paddedDots = 0;

  constructor(
    private readonly name: string,
    /** With none, the column is read as what it plainly holds. */
    private readonly letter: string | undefined,
    private readonly settings: CommandSettings,
  ) {
    this.tally = new Tally(readingsFor(letter, settings), !letter);
  }

  see(cell: string): void {
    if (cell === '' || !this.tally.isOpen) return;
    if (isMissing(cell)) return void (this.hasPlaceholders = true);
    this.tally.see(cell);
    this.mayHaveShortYears ||= !LONG_YEAR.test(cell);
    if (this.letter) return;
    if (this.sample.length < SAMPLE_SIZE && cell.length < 100) this.sample.push(structuredClone(cell));
    if (WHOLE.test(cell)) this.wholes++;
    else if (SECTION.test(cell)) this.sections++;
    else if (SHORT_DOTS.test(cell)) {
      this.shortDots++;
      if (PADDED_DOTS.test(cell)) this.paddedDots++;
    }
  }

  /** `prefersDot` settles a decimal separator that the cells leave open. */
  async conclude(cells: CellBatches, prefersDot: boolean): Promise<ColumnVerdict> {
    const [best, rival] = this.tally.best();
    if (!best || (!this.letter && 2 * best.count <= this.tally.filled)) return this.doubtAboutText();
    const isDates = best.momentOf !== undefined;
    const isSettled = !rival?.hasDiffered || (prefersDot && !isDates);
    const isOpen = async (): Promise<boolean> => !isSettled && (await ordersDiffer(best.read, rival.read, cells));
    const question = isDates
      ? `dates of ${this.name} could be day first or month first. Choose with --dates dmy|mdy|ymd`
      : `decimal separator of ${this.name} could be a dot or a comma. Choose one with --decimal`;

    if (this.letter) {
      if (await isOpen()) throw new Error(`The ${question}`);
      return { reading: best, warnings: [...this.unreadWarnings(best), ...(await this.yearWarnings(best, cells))] };
    }
    // Whole numbers are in order as text.
    if (best.count === this.wholes && !isDates && !(best.count < this.tally.filled && areSizes(this.sample))) return {};
    const doubt = await this.doubtAbout(best, cells);
    if (doubt) return doubt;
    if (await isOpen()) return this.staysText(`the ${question}`);
    return { reading: best, warnings: await this.yearWarnings(best, cells) };
  }

  private async yearWarnings(best: Score, cells: CellBatches): Promise<string[]> {
    return best.momentOf && this.mayHaveShortYears ? shortYearWarnings(this.name, best, cells(), this.settings) : [];
  }

  private unreadWarnings({ count, momentOf, firstFailure }: Score): string[] {
    const failures = this.tally.filled - count;
    const where = `${failures} in ${this.name}, such as ${JSON.stringify(firstFailure)}`;
    return failures === 0 ? [] : [`cells that do not read as ${momentOf ? 'dates' : 'numbers'} go last: ${where}`];
  }

  /** A reason to leave a column with no letter as text, although most of it reads. */
  private async doubtAbout(best: Score, cells: CellBatches): Promise<ColumnVerdict | undefined> {
    const { decimal, dateOrder } = this.settings;
    const isDates = best.momentOf !== undefined;
    const ifItMatters = async (reason: string): Promise<ColumnVerdict> =>
      (await differsFromText(best.read, cells)) ? this.staysText(reason) : {};

    if (isDates && this.shortDots > 0 && !dateOrder) {
      if (this.paddedDots < this.shortDots) return {};
      return ifItMatters('cells such as 15.01.31 could be dates or versions. Add :D for dates, or :t for text');
    }
    if (best.count < this.tally.filled) {
      if (!isDates && areSizes(this.sample)) return this.doubtAboutText();
      const remedy = isDates ? ':D to sort it by date' : ':n to sort it by value';
      return ifItMatters(`some cells, such as ${JSON.stringify(best.firstFailure)}, do not read. Add ${remedy}, or :t`);
    }
    // Stored keys have such a column as text, which is right for it.
    const wasText = this.hasPlaceholders || best.kind === 'dates in one zone';
    if (wasText && !(await differsFromText(best.read, cells))) return {};
    if (!isDates && this.wholes + this.sections === best.count && !decimal) {
      const isDisputed = await ordersDiffer(sectionRank, best.read, cells);
      if (isDisputed)
        return this.staysText('1.9 and 1.10 could be numbers or sections. Add :n for numbers, or :t for text');
    }
    return undefined;
  }

  private async doubtAboutText(): Promise<ColumnVerdict> {
    for (const { read, looksLike } of roughReadingsOf(this.sample)) {
      if (!(await differsFromText(read, () => [this.sample]))) continue;
      const example = JSON.stringify(this.sample[0]);
      return this.staysText(`cells such as ${example} look like ${looksLike}. Add :t to agree`);
    }
    return {};
  }

  private staysText(reason: string): ColumnVerdict {
    return { warnings: [`${this.name} is sorted as text, since ${reason}`] };
  }
}

function sectionRank(cell: string): number {
  const [, whole, part = 0] = SECTION.exec(cell) ?? [];
  return Number(whole) + Number(part) / 1000;
}

const floatOf = (amount: number | string): number => (typeof amount === 'number' ? amount : parseFloat(amount));

async function ordersDiffer(readOne: CellReader, readOther: CellReader, cells: CellBatches): Promise<boolean> {
  const dispute = new OrderDispute();
  for await (const batch of cells()) {
    for (const cell of batch) {
      const [one, other] = [readOne(cell), readOther(cell)];
      if ((one === null) !== (other === null)) return true;
      if (one !== null) dispute.add(floatOf(one), floatOf(other!));
    }
    if (dispute.isDisputed) break;
  }
  return dispute.ordersDiffer();
}

async function differsFromText(read: CellReader, cells: CellBatches): Promise<boolean> {
  const distinct = new Set<string>();
  for await (const batch of cells()) {
    // A copy, since a slice would keep all the text that it came from.
    for (const cell of batch) if (!distinct.has(cell) && read(cell) !== null) distinct.add(structuredClone(cell));
    if (distinct.size > MOST_COMPARED) return true;
  }
  const asText = sort(distinct);
  return sort(asText, { ...AMOUNT_OPTIONS, by: read }).some((cell, n) => cell !== asText[n]);
}
