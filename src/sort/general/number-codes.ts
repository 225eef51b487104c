import { DIGIT, digitOf, traitsAt, traitsBefore, widthOf } from '../../scan/characters';
import type { Numeral } from '../../scan/numbers';
import type { Digest } from './digest';

/** A whole number below this has a code of at most four bytes. */
export const SHORT_NUMBER_LIMIT = 100_000_000;

export const addShortNumber = (digest: Digest, value: number): void => {
  const bits = value < 32 ? 8 : value < 3584 ? 16 : value < 65536 ? 24 : 32;
  const firstByte = bits === 8 ? 70 : bits === 16 ? 102 : bits === 24 ? 116 : 117;
  digest.add((firstByte << 24) + (value << (32 - bits)), bits);
};

/** The code of a long number holds a magnitude below this. */
const MAGNITUDE_LIMIT = 127;

/**
 * Adds the code of a number that is long or has a format: its sign, its magnitude, its digits in pairs, and a zero.
 * Returns false if the code cannot hold the magnitude, so that nothing after it can tell the order.
 */
export function addLongNumber(digest: Digest, text: string, { sign, magnitude, from, to }: Numeral): boolean {
  digest.add((122 + sign) << 24, 8);
  if (sign === 0) return true;
  // The more a negative number has, the sooner it comes.
  const flip = sign < 0 ? 0xff : 0;
  digest.add(((MAGNITUDE_LIMIT + Math.max(-MAGNITUDE_LIMIT, Math.min(magnitude, MAGNITUDE_LIMIT))) ^ flip) << 24, 8);
  if (Math.abs(magnitude) >= MAGNITUDE_LIMIT) return false;
  // Zeros at the end do not count: 1.5 is 1.50.
  for (let traits; !((traits = traitsBefore(text, to)) & DIGIT && digitOf(traits) > 0);) to -= widthOf(traits);
  for (let index = from, count = 0, pair = 0; index < to && digest.at <= 32;) {
    const traits = traitsAt(text, index);
    index += widthOf(traits);
    if (!(traits & DIGIT)) continue;
    pair = count++ % 2 ? pair + digitOf(traits) : 1 + 10 * digitOf(traits);
    if (count % 2 === 0 || index === to) digest.add((pair ^ flip) << 24, 8);
  }
  digest.add(flip << 24, 8);
  return true;
}
