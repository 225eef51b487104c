// The key of a list that goes on with zeros for ever, in an ecosystem where a word is less than zero. There `1.a` is
// less than `1`, which is less than `1.1`. So the key of each zero tells on which side of zero the list goes on.

import { marker, number, word } from './scheme';

export interface Item {
  /** Less than 0 if the item is less than zero, and more than 0 if it is greater. */
  side: number;
  key: string;
}

// The markers. Numbers follow them all.
const BELOW = 0;
const ZERO_THEN_BELOW = 1;
const END = 2;
const ZERO_THEN_ABOVE = 3;
const ABOVE = 4;

export const wordItem = (text: string): Item => ({ side: -1, key: marker(BELOW) + word(text) });

export const numberItem = (digits: string): Item => ({ side: Number(/[1-9]/.test(digits)), key: number(digits) });

/** A list as an item of another list. */
export function listItem(items: Item[]): Item {
  const side = items.find((item) => item.side !== 0)?.side ?? 0;
  return { side, key: marker(side < 0 ? BELOW : ABOVE) + keyOfList(items) };
}

export function keyOfList(items: Item[]): string {
  let key = marker(END);
  let sideOfRest = 0;
  for (const { side, key: own } of items.slice().reverse()) {
    if (side !== 0) key = own + key;
    else if (sideOfRest !== 0) key = marker(sideOfRest < 0 ? ZERO_THEN_BELOW : ZERO_THEN_ABOVE) + key;
    sideOfRest = side || sideOfRest;
  }
  return key;
}
