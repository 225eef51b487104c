// Takes the time of day and the offset from UTC out of a date, which is in lower case.

export interface Clock {
  /** The text less its time and its offset. */
  rest: string;
  /** In milliseconds since midnight, or NaN if it is impossible. */
  time: number | undefined;
  /** The digits of the seconds beyond the thousandths. */
  finerDigits: string;
  /** In minutes east of UTC, or NaN if it is impossible. */
  offset: number | undefined;
}

export const DAY = 86_400_000;
const MOST_OFFSET_HOURS = 14;

/** A number that neither minutes nor `am` or `pm` follow is no time. */
const TIME =
  /(^|[ ,:_]|\dt)(\d\d?)(?=:\d| ?[ap]\.? ?m\b)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)?(?: ?([ap])\.? ?m\b\.?)?/;

function createOffsetPatterns(): { afterTime: RegExp; atEnd: RegExp } {
  const offset = '([-+−])(\\d\\d?)(?::?(\\d\\d))?(?!\\d)';
  // Any short word beside an offset is taken for the name of its zone, unless it could be part of the date.
  const name = '(?!jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec|mon|tue|wed|thu|fri|sat|sun|[ap]m)[a-z]{2,5}\\b';
  // Java adds `[Europe/Paris]`. Go adds `CET` or `+03`, and then perhaps the time of its own clock, `m=+0.25`.
  const additions = `(?:\\[[^\\]]+\\]| ${name}| [-+]\\d\\d(?:\\d\\d)?(?![:\\d]))?(?: m=[-+][\\d.]+)?`;
  return {
    afterTime: new RegExp(`^ ?(?:z(?=$|\\[)|(?:gmt|utc|${name} )?${offset})${additions}`),
    // A minus could be part of the date, so it needs `GMT`, `UTC`, a colon, or a space and four digits, as in git.
    atEnd: new RegExp(`(?:gmt ?|utc ?|(?=\\+|-\\d\\d:)| (?=-[01]\\d{3}))${offset}$`),
  };
}

const OFFSETS = /* @__PURE__ */ createOffsetPatterns();

/** Gives undefined for a span of hours, such as `Mon 09:00-10:00`. */
export function takeClock(text: string): Clock | undefined {
  const time = text.includes(':') || text.includes('m') ? TIME.exec(text) : null;
  // The digit before a `T` is part of the date.
  const before = time ? text.slice(0, time.index + Math.max(time[1]!.length - 1, 0)) : '';
  const after = time ? text.slice(time.index + time[0].length) : text;
  if (time && !time[4] && isEndOfSpan(before, timeOf(time), after)) return undefined;
  const offset = after ? ((time && OFFSETS.afterTime.exec(after)) ?? OFFSETS.atEnd.exec(after)) : null;
  const rest = offset ? after.slice(0, offset.index) + after.slice(offset.index + offset[0].length) : after;
  return {
    rest: before && rest ? `${before} ${rest}` : before || rest,
    time: time ? timeOf(time) : undefined,
    finerDigits: time?.[4] === '60' ? `999999999${time[5] ?? ''}` : (time?.[5]?.slice(3) ?? ''),
    offset: offset ? offsetOf(offset) : undefined,
  };
}

/** A span of hours seldom starts before this time of day. */
const EARLIEST_SPAN = DAY / 4;

/**
 * After a time with no seconds, `-10:00` could be an offset or the end of a span. It is an offset in an ISO date, and
 * if a space sets it off from a date. After any other date it is one if it is written as one, and would make an odd
 * span.
 */
function isEndOfSpan(before: string, start: number, after: string): boolean {
  const hasDate = /\d/.test(before) || /^ ?-[\d:]+ .*\d{4}/.test(after);
  if (!hasDate) return /^ ?-\d\d?(?!\d)/.test(after);
  if (!/^-\d\d?(?!\d)/.test(after) || /^\d{4}-?\d\d-?\d\d$/.test(before)) return false;
  const offset = /^-(0\d|1[0-2])(?::([03]0))?(?![\d:]| ?[ap]m)/.exec(after);
  return !offset || (start >= EARLIEST_SPAN && start < 60_000 * (60 * Number(offset[1]) + Number(offset[2] ?? 0)));
}

function timeOf(match: RegExpExecArray): number {
  const hours = Number(match[2]);
  const minutes = Number(match[3] ?? 0);
  // A `Date` has no leap seconds, so one counts as the very end of the second before it.
  const isLeap = minutes === 59 && match[4] === '60';
  const seconds = isLeap ? 59 : Number(match[4] ?? 0);
  const thousandths = isLeap ? 999 : match[5] ? Number(match[5].slice(0, 3).padEnd(3, '0')) : 0;
  const half = match[6];
  const hour = half ? (hours % 12) + (half === 'p' ? 12 : 0) : hours;
  const time = ((hour * 60 + minutes) * 60 + seconds) * 1000 + thousandths;
  return minutes < 60 && seconds < 60 && (half ? hours <= 12 : time <= DAY) ? time : NaN;
}

function offsetOf([, sign, hours = '0', minutes = '0']: RegExpExecArray): number {
  const isPossible = Number(hours) <= MOST_OFFSET_HOURS && Number(minutes) < 60;
  return isPossible ? (sign === '+' ? 1 : -1) * (Number(hours) * 60 + Number(minutes)) : NaN;
}
