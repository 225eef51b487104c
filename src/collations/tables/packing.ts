// The form in which tables ship: a list of numbers for each code point, as text. It comes in pages, and a page is
// unpacked when one of its code points is first asked for.
//
// A number is any count of leading digits and one last digit. A page is its number and its records, and a space ends
// it. A record is a header, the change in the list's first number, and the length and the rest of the list. The header
// is twice the step from the previous code point, plus 1 if the rest is that of the previous record and so left out.

export const PAGE_BITS = 7;

// The digits leave out the quotes and the backslash.
const FIRST_LAST_DIGIT = 0x28;
const LAST_DIGITS = 52;
const FIRST_LEADING_DIGIT = 0x5d;
const LEADING_DIGITS = 34;

export function unpackNumbers(text: string): number[] {
  const numbers: number[] = [];
  for (let index = 0, value = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit >= FIRST_LEADING_DIGIT) {
      value = value * LEADING_DIGITS + unit - FIRST_LEADING_DIGIT + 1;
    } else {
      numbers.push(value * LAST_DIGITS + unit - FIRST_LAST_DIGIT);
      value = 0;
    }
  }
  return numbers;
}

/** The digits of a whole number from 0. */
export function packNumber(value: number): string {
  let text = String.fromCharCode(FIRST_LAST_DIGIT + (value % LAST_DIGITS));
  for (let rest = Math.floor(value / LAST_DIGITS); rest > 0; rest = Math.floor((rest - 1) / LEADING_DIGITS)) {
    text = String.fromCharCode(FIRST_LEADING_DIGIT + ((rest - 1) % LEADING_DIGITS)) + text;
  }
  return text;
}

export type Lookup<T> = (codePoint: number) => T | undefined;

/** A list is made only when it is asked for, since a text uses few of the Han characters on each page. */
interface Page {
  numbers: number[];
  /** For each code point that has a record: its first number, and the index of the length and the rest of its list. */
  firsts: number[];
  rests: number[];
}

export function createLookup(packed: string): Lookup<number[]> {
  const pages = new Map<number, Page>();
  return (codePoint) => {
    const number = codePoint >> PAGE_BITS;
    if (!pages.has(number)) pages.set(number, unpackPage(packed, number));
    const { numbers, firsts, rests } = pages.get(number)!;
    const place = codePoint - (number << PAGE_BITS);
    const rest = rests[place];
    if (rest === undefined) return undefined;
    const list = rest < 0 ? [0] : numbers.slice(rest, rest + numbers[rest]!);
    // The first number takes the place of the length.
    list[0] = firsts[place]!;
    return list;
  };
}

function unpackPage(packed: string, number: number): Page {
  const start = packed.indexOf(` ${packNumber(number)}`) + 1;
  const numbers = start > 0 ? unpackNumbers(packed.slice(start, packed.indexOf(' ', start))) : [];
  const page: Page = { numbers, firsts: [], rests: [] };
  // Until a record gives one, a list has no rest.
  for (let index = 1, place = 0, first = 0, rest = -1; index < numbers.length;) {
    const header = numbers[index++]!;
    const change = numbers[index++]!;
    // Odd changes are negative.
    first += change & 1 ? -(change + 1) / 2 : change / 2;
    if (!(header & 1)) index += numbers[(rest = index)]!;
    page.firsts[(place += header >> 1)] = first;
    page.rests[place] = rest;
  }
  return page;
}
