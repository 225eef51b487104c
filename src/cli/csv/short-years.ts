// A year of two digits leaves open where in a date it stands, and in which century. The usual guess holds for both, and
// the user is told where the column speaks against it.

import { fullYear, readMoment, USUAL_FIRST_YEAR } from '../../by/moment';
import type { CommandSettings } from '../arguments/settings';
import { type CellBatches, ordersDiffer } from './dispute';
import type { CellReader, Reading } from './readings';

/** Three pairs of digits, and the separator between them. */
const SHORT_DATE = /^\d\d([-/.])\d\d?\1\d\d(?!\d)/;

export async function shortYearWarnings(name: string, reading: Reading, cells: CellBatches, settings: CommandSettings) {
  const { dateOrder, firstYear } = settings;
  const asYearFirst = (cell: string): number | null =>
    readMoment(SHORT_DATE.exec(cell)?.[0] ?? '', { order: 'ymd', language: undefined, firstYear })?.time ?? null;
  const years = new Set<number>();
  /** A cell for each day, as long as all the days could have the year first. */
  let days = dateOrder ? undefined : new Map<number, string>();
  for await (const batch of cells()) {
    for (const cell of batch) {
      const moment = reading.momentOf!(cell);
      if (moment?.shortYear !== undefined) years.add(moment.shortYear);
      const day = moment && days && asYearFirst(cell);
      if (typeof day === 'number') days!.set(day, structuredClone(SHORT_DATE.exec(cell)![0]));
      else if (moment) days = undefined;
    }
  }
  const dates = [...(days?.values() ?? [])];
  const extent = (read: CellReader): number =>
    Math.max(...dates.map(read).map(Number)) - Math.min(...dates.map(read).map(Number));
  // With slashes or dots the year seldom comes first, so that has to bring the dates closer together too.
  const mayBeYearFirst = dates.some((date) => date.includes('-')) || extent(asYearFirst) < extent(reading.read);
  if (mayBeYearFirst && (await ordersDiffer(() => [dates], reading.read, asYearFirst))) {
    const remedy = 'Give --dates ymd if it comes first, or --dates dmy or mdy to agree';
    return [`the dates of ${name} are read with the year last, but could have it first. ${remedy}`];
  }
  const closer = firstYear === undefined && closerFirstYear([...years]);
  const doubt = `the years of ${name} count from ${USUAL_FIRST_YEAR}, but would lie closer together from ${closer} on`;
  return closer ? [`${doubt}. Give --years-from ${closer} for that, or --years-from ${USUAL_FIRST_YEAR} to agree`] : [];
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
