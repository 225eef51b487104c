// The time of day and the zone in a date.

export interface Clock {
  /** The text less its time and its offset. */
  rest: string;
  hasTime: boolean;
  /** Since midnight in UTC, or NaN if the time or the offset is impossible. */
  milliseconds: number;
}

/** A number that neither minutes nor `am` or `pm` follow is no time. */
const TIME =
  /(^|[ ,:_]|\dt)(\d\d?)(?=:\d| ?[ap]\.? ?m\b)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)?(?: ?([ap])\.? ?m\b\.?)?/;

const OFFSET_AFTER_TIME = /^ ?(?:z$|(?:gmt ?|utc ?)?([-+−])(\d\d?)(?::?(\d\d))?(?!\d)(?: \([^)]*\))?)/;
/** A minus could be part of the date, so it needs `GMT`, `UTC` or a colon. */
const OFFSET_AFTER_DATE = /(?:gmt ?|utc ?|(?=\+|-\d\d:))([-+−])(\d\d?)(?::?(\d\d))?$/;
export const DAY = 86_400_000;
const MOST_OFFSET_HOURS = 14;

/** Takes lower-case text. */
export function takeClock(text: string): Clock {
  const time = text.includes(':') || text.includes('m') ? TIME.exec(text) : null;
  // The digit before a `T` is part of the date.
  const before = time ? text.slice(0, time.index + Math.max(time[1]!.length - 1, 0)) : '';
  const after = time ? text.slice(time.index + time[0].length) : text;
  const offset = (time ? OFFSET_AFTER_TIME : OFFSET_AFTER_DATE).exec(after);
  const rest = offset ? after.slice(0, offset.index) + after.slice(offset.index + offset[0].length) : after;
  return {
    rest: before && rest ? `${before} ${rest}` : before || rest,
    hasTime: time !== null,
    milliseconds: (time ? timeOf(time) : 0) - (offset?.[1] ? offsetOf(offset) : 0),
  };
}

function timeOf(match: RegExpExecArray): number {
  const hours = Number(match[2]);
  const minutes = Number(match[3] ?? 0);
  const seconds = Number(match[4] ?? 0);
  const thousandths = match[5] ? Number(match[5].slice(0, 3).padEnd(3, '0')) : 0;
  const half = match[6];
  const hour = half ? (hours % 12) + (half === 'p' ? 12 : 0) : hours;
  const time = ((hour * 60 + minutes) * 60 + seconds) * 1000 + thousandths;
  return minutes < 60 && seconds < 60 && (half ? hours <= 12 : time <= DAY) ? time : NaN;
}

function offsetOf([, sign, hours, minutes = '0']: RegExpExecArray): number {
  const isPossible = Number(hours) <= MOST_OFFSET_HOURS && Number(minutes) < 60;
  return isPossible ? (sign === '+' ? 60_000 : -60_000) * (Number(hours) * 60 + Number(minutes)) : NaN;
}
