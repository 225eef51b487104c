// A year of two digits leaves open where in a date it stands, and in which century. The usual guess holds for both, and
// the user is told where the column speaks against it.

import { DAY } from '../../by/clock';
import { fullYear, readMoment, USUAL_FIRST_YEAR } from '../../by/moment';
import type { CommandSettings } from '../arguments/settings';
import { OrderDispute } from './dispute';
import type { Reading } from './readings';

/** Three pairs of digits, and the separator between them. */
const SHORT_DATE = /^\d\d([-/.])\d\d?\1\d\d(?!\d)/;

/** The least and the greatest of some numbers. */
class Extent {
  private least = Infinity;
  private greatest = -Infinity;

  add(number: number): void {
    this.least = Math.min(this.least, number);
    this.greatest = Math.max(this.greatest, number);
  }

  get length(): number {
    return this.greatest - this.least;
  }
}

export async function shortYearWarnings(
  name: string,
  { momentOf }: Reading,
  cells: AsyncIterable<string[]> | string[][],
  { dateOrder, firstYear }: CommandSettings,
): Promise<string[]> {
  const years = new Set<number>();
  const [asRead, asYearFirst] = [new Extent(), new Extent()];
  const dispute = new OrderDispute();
  let mayBeYearFirst = !dateOrder;
  let hasDashes = false;
  for await (const batch of cells) {
    for (const cell of batch) {
      const moment = momentOf!(cell);
      if (!moment) continue;
      if (moment.shortYear !== undefined) years.add(moment.shortYear);
      const joint = mayBeYearFirst ? SHORT_DATE.exec(cell) : null;
      const other = joint && readMoment(joint[0], { order: 'ymd', language: undefined, firstYear });
      mayBeYearFirst = other !== null;
      if (!other) continue;
      hasDashes ||= joint[1] === '-';
      const [day, otherDay] = [Math.floor(moment.time / DAY), other.time / DAY];
      asRead.add(day);
      asYearFirst.add(otherDay);
      dispute.add(day, otherDay);
    }
  }
  // With slashes or dots the year seldom comes first, so that has to bring the dates closer together too.
  if (mayBeYearFirst && (hasDashes || asYearFirst.length < asRead.length) && dispute.ordersDiffer()) {
    const remedy = 'Give --dates ymd if it comes first, or --dates dmy or mdy to agree';
    return [`the dates of ${name} are read with the year last, but could have it first. ${remedy}`];
  }
  const closer = firstYear === undefined && closerFirstYear([...years]);
  if (!closer) return [];
  const remedy = `Give --years-from ${closer} for that, or --years-from ${USUAL_FIRST_YEAR} to agree`;
  return [
    `the years of ${name} count from ${USUAL_FIRST_YEAR}, but would lie closer together from ${closer} on. ${remedy}`,
  ];
}

/** The years lie closest together if the century turns in the widest gap between them. */
function closerFirstYear(shortYears: number[]): number | undefined {
  const years = shortYears.map((year) => fullYear(year)).sort((a, b) => a - b);
  let widest = 100 - (years.at(-1)! - years[0]!);
  let first: number | undefined;
  for (let n = 1; n < years.length; n++) {
    const gap = years[n]! - years[n - 1]!;
    if (gap > widest) [widest, first] = [gap, years[n]! - 100];
  }
  return first;
}
