// Dates and the numbers of builds are larger than any version, so labels are compared only with those of their form.

import type { Candidate } from './candidates';

/** A series is judged by the first of these forms that it has. */
const FORMS = ['version', 'date', 'build'] as const;
type Form = (typeof FORMS)[number];

const DATE = /^(?:19|20)\d\d(?:0[1-9]|1[0-2])[0-3]\d/;

/** The day of a number such as `20310105` or `203101051200`, or of a Unix time. Any other number gives 0. */
export function dayOfNumber(value: number): number {
  if (value < 1e7) return 0;
  const isUnixTime = value >= 1e9 && value < 2e9;
  const digits = isUnixTime ? new Date(value * 1000).toISOString().replaceAll('-', '') : String(value);
  return Number(DATE.exec(digits)?.[0] ?? 0);
}

/** The day of a text that starts as `2031-01-05`, `2031-01` and `20310105-2` do. Any other text gives 0. */
export function dayOfDashedDate(text: string): number {
  const [, year, month = '', day = ''] = /^((?:19|20)\d\d)-(\d\d?)(?:-(\d\d?))?(?!\d)/.exec(text) ?? [];
  if (year) return Number(year + month.padStart(2, '0') + day.padStart(2, '0'));
  // With the year last, there is no telling the day from the month.
  const [, lastYear] = /^\d\d?-\d\d?-((?:19|20)\d\d)(?!\d)/.exec(text) ?? [];
  return lastYear ? Number(`${lastYear}0000`) : dayOfNumber(Number(/^\d+(?=[-_])/.exec(text)?.[0] ?? 0));
}

/** How far a lone number may be ahead and still pass for a major version. */
const MAJORS_AHEAD = 10;

/** Gives the form of a label, as it looks beside the labels of one name. */
export function formsBeside(family: Candidate[]): (candidate: Candidate) => Form {
  const topMajor = greatestMajor(family.filter(({ release, day }) => release.length > 1 && !day));
  const limit = topMajor < 0 ? Infinity : limitOfMajors(topMajor, family);
  // Beside releases such as `20310105.1`, a lone date is one of them.
  const hasDatesForMajors = dayOfNumber(topMajor) > 0;
  return ({ release, day, mayBeBuild }) => {
    if (day) return hasDatesForMajors && release.length === 1 ? 'version' : 'date';
    return mayBeBuild && release[0]! > limit ? 'build' : 'version';
  };
}

/** If the lone numbers run on past the limit with no gap, they count builds, and so do the low ones among them. */
function limitOfMajors(topMajor: number, family: Candidate[]): number {
  const limit = 1.5 * topMajor + MAJORS_AHEAD;
  const upTo = (most: number) => greatestMajor(family.filter((each) => each.mayBeBuild && each.release[0]! <= most));
  return upTo(upTo(limit) + MAJORS_AHEAD) > limit ? topMajor : limit;
}

const greatestMajor = (candidates: Candidate[]): number =>
  candidates.reduce((greatest, { release }) => Math.max(greatest, release[0]!), -1);

/** The candidates of the wanted form, or if there are none, those of the first form that there is. */
export function ofOneForm(candidates: Candidate[], formOf = formsBeside(candidates), wanted?: Form): Candidate[] {
  const form = [wanted, ...FORMS].find((each) => candidates.some((candidate) => formOf(candidate) === each));
  return candidates.filter((candidate) => formOf(candidate) === form);
}
