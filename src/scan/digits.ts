// The decimal digits of Unicode 17 (category Nd). They are data here, and not the engine's, so that a string has the
// same numbers and the same key on every engine. The list is frozen: a new digit would change stored keys.

/** Digits come in sets from 0 to 9. This is the distance from each set's zero to the next one, starting at U+0000. */
const STEPS_TO_ZEROS = [
  48, 1584, 144, 208, 422, 128, 128, 128, 128, 128, 128, 128, 128, 128, 106, 128, 80, 288, 80, 1872, 48, 310, 138, 176,
  16, 192, 96, 144, 16, 35280, 688, 48, 208, 32, 96, 416, 21280, 1424, 2192, 16, 806, 138, 70, 154, 288, 352, 128, 384,
  112, 16, 10, 86, 432, 112, 672, 96, 256, 80, 64, 368, 16864, 2352, 96, 144, 544, 24448, 2782, 10, 10, 10, 10, 2378,
  432, 512, 257, 863, 4768,
];

/** The value of a decimal digit, or -1 for any other code point. */
export function digitValue(codePoint: number): number {
  for (let n = 0; codePoint >= STEPS_TO_ZEROS[n]!; n++) {
    codePoint -= STEPS_TO_ZEROS[n]!;
    if (codePoint < 10) return codePoint;
  }
  return -1;
}
