// Reads the cells of a column with the letter n, g or h. A survey of all its cells first finds the decimal mark.

import type { Flags } from '../arguments/flags';
import type { AmountLetter } from '../arguments/letters';
import { isEmptyCell } from '../read/records';
import { decimalMarkOf, groupMarkPattern, monthIn } from './amounts';
import { OrderDispute } from './dispute';
import { type Amount, type DecimalMark, EXPONENT, SIGN, toAmount } from './exact';
import { bytesIn } from './sizes';

type CellReader = (cell: string) => Amount;

/** One way to read a column, and the cells that do not read that way. */
export interface Reading {
  read: CellReader;
  failures: number;
  firstFailure: string | undefined;
}

/** A cell that reads both ways with two values is below this, as `999,999` is. So greater ones are in order either way. */
const AMBIGUOUS_BELOW = 1e6;

export class AmountSurvey {
  private readonly readings: Reading[];
  /** While no cell tells the two marks apart: the cells whose order they could dispute. */
  private readonly undecided = new OrderDispute();
  /** Whether some cell reads with just one of the marks. */
  private hasTellingCell = false;

  constructor(
    private readonly name: string,
    private readonly letter: AmountLetter,
    flags: Flags,
  ) {
    const given = decimalMarkOf(flags);
    const marks: DecimalMark[] = given ? [given] : ['.', ','];
    this.readings = marks.map((mark) => ({
      read: createCellReader(letter, mark, flags),
      failures: 0,
      firstFailure: undefined,
    }));
  }

  see(cell: string): void {
    if (isEmptyCell(cell)) return;
    const [first, second] = this.readings.map((reading) => tally(reading, cell));
    if (second === undefined || this.hasTellingCell) return;
    this.hasTellingCell = (first === null) !== (second === null);
    if (first !== null && Math.abs(Number(first)) < AMBIGUOUS_BELOW) this.undecided.add(Number(first), Number(second));
  }

  /** The reading under which most cells read. Throws if there are two, and they give different orders. */
  conclude(): Reading {
    const [first, second] = this.readings as [Reading, Reading?];
    if (!second) return first;
    if (first.failures !== second.failures) return first.failures < second.failures ? first : second;
    if (!this.hasTellingCell && (this.letter === 'h' || !this.undecided.ordersDiffer())) return first;
    throw new Error(`The decimal mark of ${this.name} could be a dot or a comma. Choose one with --decimal`);
  }
}

function tally(reading: Reading, cell: string): Amount {
  const amount = reading.read(cell);
  if (amount === null) {
    reading.failures++;
    reading.firstFailure ??= cell;
  }
  return amount;
}

/** All of the cell must be the number, but for currency signs and `%` around it. */
function createNumberCellReader(decimal: DecimalMark, thousands: string | undefined, hasExponent: boolean): CellReader {
  const marks = thousands ? [thousands] : [decimal === '.' ? ',' : '.', ' ', "'’"];
  const grouped = marks.map(groupMarkPattern).map((mark) => `[1-9]\\d{0,2}(?:${mark}\\d{3})+`);
  // India writes 12,34,567.
  if (marks.includes(',')) grouped.push('[1-9]\\d?(?:,\\d{2})+,\\d{3}');
  const skipped = '[\\p{Sc}%\\s]*';
  const whole = `\\d+|${grouped.join('|')}|(?=[${decimal}]\\d)`;
  const number = `(${whole})(?:[${decimal}](\\d+))?${hasExponent ? `(${EXPONENT})?` : ''}`;
  const pattern = new RegExp(`^${skipped}(?:(${SIGN})${skipped})?${number}${skipped}$`, 'u');
  return (cell) => {
    // The fast path: most cells are short whole numbers.
    if (/^\d{1,15}$/.test(cell)) return Number(cell);
    const match = pattern.exec(cell);
    return match && toAmount(match[1], match[2], match[3], match[4]);
  };
}

function createCellReader(letter: AmountLetter, decimal: DecimalMark, { thousands }: Flags): CellReader {
  if (letter === 'M') return monthIn;
  return letter === 'h' ? (cell) => bytesIn(cell, decimal) : createNumberCellReader(decimal, thousands, letter === 'g');
}
