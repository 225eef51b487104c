// The plain form in which dates are read, and the English words that they may have.

import { withPlainDigits } from './written-number';

/** No date is longer, so longer text needs no search. */
export const LONGEST_DATE = 120;

const wordsIn = (list: string): string[] => list.split(' ');

export const MONTHS = /* @__PURE__ */ wordsIn(
  'january february march april may june july august september october november december',
);
export const WEEKDAYS = /* @__PURE__ */ wordsIn('monday tuesday wednesday thursday friday saturday sunday');

/**
 * Each name with its hours east of UTC. These are the zones of RFC 5322, and others whose name stands for just one
 * offset.
 */
const ZONES = `z0 ut0 utc0 gmt0 est-5 edt-4 cst-6 cdt-5 mst-7 mdt-6 pst-8 pdt-7
wet0 west1 cet1 cest2 eet2 eest3 jst9 aest10 aedt11 nzst12 nzdt13`;

export interface DateWord {
  type: 'month' | 'weekday' | 'zone' | 'idle';
  /** A month from 1, a weekday from 0 for Monday, or the minutes of a zone. */
  value: number;
}

function createWords(): Map<string, DateWord> {
  const words = new Map<string, DateWord>();
  const add = (names: string[], type: DateWord['type'], value = 0): void =>
    names.forEach((name) => words.set(name, { type, value }));
  const spellings = (name: string): string[] => [
    name,
    name.slice(0, 3),
    ...wordsIn('sept tues thur thurs').filter((short) => name.startsWith(short)),
  ];
  MONTHS.forEach((name, n) => add(spellings(name), 'month', n + 1));
  WEEKDAYS.forEach((name, n) => add(spellings(name), 'weekday', n));
  for (const [, name = '', hours] of ZONES.matchAll(/([a-z]+)(\S+)/g)) add([name], 'zone', 60 * Number(hours));
  add(wordsIn('st nd rd th of at'), 'idle');
  return words;
}

export const DATE_WORDS = /* @__PURE__ */ createWords();

/**
 * Lower case, ASCII digits and single spaces, with the compact and the East Asian forms spelled like the usual ones.
 */
export function tidied(text: string): string {
  const lowered = text.trim().toLowerCase();
  if (!/[^ -~]| {2}|t\d{4}|^\[/.test(lowered)) return lowered;
  return withPlainDigits(lowered.replace(/\s+/g, ' ').slice(0, 2 * LONGEST_DATE), '.')
    .normalize()
    .replace(/^\[(.*)\]$/, '$1')
    .replace(/^(\d{8}t\d\d)(\d\d)(\d\d)?/, (_, start, minutes, seconds = '00') => `${start}:${minutes}:${seconds}`)
    .replace(
      /^(\d{4}) ?[年년] ?(\d\d?) ?[月월](?: ?(\d\d?) ?[日일])? ?/,
      (_, year, month, day = '1') => `${year}-${month}-${day} `,
    )
    .trim();
}

/** Removes the comments of RFC 5322, which stand in parentheses and can nest. */
export function withoutComments(text: string): string {
  const shorter = text.replace(/\((?:[^()\\]|\\.)*\)/g, ' ');
  return shorter === text ? text : withoutComments(tidied(shorter));
}

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];
