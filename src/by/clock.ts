// The time of day and the zone in a date.

export interface Clock {
  /** The text less its time and its offset. */
  rest: string;
  hasTime: boolean;
  /** Since midnight in UTC, or NaN if the time or the offset is impossible. */
  milliseconds: number;
}

/** A number that neither minutes nor `am` or `pm` follow is no time. */
const TIME = /(^|[ ,:_]|\dt)(\d\d?)(?=:\d| ?[ap]\.? ?m\b)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)?(?: ?([ap])\.? ?m\b\.?)?/;

/** With no time before it, a minus could be part of the date, so there it needs `GMT`, `UTC` or a colon. */
const OFFSET = /(?:@ ?|gmt ?|utc ?|(?=\+|-\d\d:))([-+−])(\d\d?)(?::?(\d\d))?(?!\d)(?: \([^)]*\))?/;
const MOST_OFFSET_HOURS = 14;

/** Takes lower-case text. */
export function takeClock(text: string): Clock {
  if (!/[:+m]|utc/.test(text)) return { rest: text, hasTime: false, milliseconds: 0 };
  const time = TIME.exec(text);
  // An `@` keeps the place of the time. The digit before a `T` is part of the date.
  const withoutTime = time ? text.replace(time[0], `${time[1]!.slice(0, -1)}@`) : text;
  const offset = OFFSET.exec(withoutTime);
  const rest = (offset ? withoutTime.replace(offset[0], ' ') : withoutTime).replace(/,? ?@(?:z$)?/, ' ').trim();
  return { rest, hasTime: time !== null, milliseconds: (time ? timeOf(time) : 0) - (offset ? offsetOf(offset) : 0) };
}

function timeOf([, , hours, minutes = '0', seconds = '0', fraction = '', half]: RegExpExecArray): number {
  const hour = half ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : Number(hours);
  const time = ((hour * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000 + Number(fraction.slice(0, 3).padEnd(3, '0'));
  const isPossible = Number(minutes) < 60 && Number(seconds) < 60 && (half ? Number(hours) <= 12 : time <= 24 * 3_600_000);
  return isPossible ? time : NaN;
}

function offsetOf([, sign, hours, minutes = '0']: RegExpExecArray): number {
  const isPossible = Number(hours) <= MOST_OFFSET_HOURS && Number(minutes) < 60;
  return isPossible ? (sign === '+' ? 60_000 : -60_000) * (Number(hours) * 60 + Number(minutes)) : NaN;
}
