// The digests that need no reader: the two halves of a number or a date, and the case of a string.

import { CAPITAL, DIGIT, DROPPED, lengthOf, traitsAt } from '../../scan/characters';

// The bits of a float are in the order of its value, once those of a negative one are flipped. Adding 0 turns -0 to 0.
const float = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

export function highDigest(amount: number): number {
  float.setFloat64(0, amount + 0);
  return float.getInt32(0) ^ (amount < 0 ? 0x7fffffff : 0);
}

export function lowDigest(amount: number): number {
  float.setFloat64(0, amount);
  return float.getInt32(4) ^ (amount < 0 ? 0x7fffffff : 1 << 31);
}

/** Up to this many strings that tie go straight to the comparator. More are first ordered by their capitals. */
export const FEW_TIES = 3;

/**
 * Case is what most often breaks a tie, so this digest leaves the comparator little to move. It has a bit for each of
 * the first 31 characters outside numbers, which is set for a capital.
 */
export function capitalsDigest(text: string): number {
  let digest = 0;
  for (let index = 0, bit = 1 << 30; bit > 0 && index < lengthOf(text); index++) {
    const traits = traitsAt(text, index);
    if (traits & CAPITAL) digest |= bit;
    if (!(traits & (DIGIT | DROPPED))) bit >>= 1;
  }
  return digest;
}
