// A word of a string is four bytes of codes. A code stands for one character or one short number, and its first byte
// tells its length, so that words compare as the characters and numbers in them do.
//
// First byte: 0 to 3 marks, 4 to 69 characters that precede numbers, 70 to 123 numbers, from 124 the other characters.

/** The code of a character: up to three bytes at the top of an integer, and their count of bits at the bottom. */
export type Code = number;

export const BIT_COUNT = 0xff;

const oneByte = (byte: number): Code => (byte << 24) | 8;

/** Precedes even the end of a string, as the hyphen of a pre-release does. */
export const BEFORE_END = /* @__PURE__ */ oneByte(0);
export const END = /* @__PURE__ */ oneByte(1);
/** The end of a large part of a string, such as the segment of a path, and of a small part within that. */
export const MAJOR_BREAK = /* @__PURE__ */ oneByte(2);
export const MINOR_BREAK = /* @__PURE__ */ oneByte(3);
/** Stands for a number that has words of its own. It follows all short numbers. */
export const NUMBER = /* @__PURE__ */ oneByte(123);
/** Has no bits, and so no effect on the order. */
export const IGNORED = 0;

/** The code of the character that has this rank, from 0, among those that precede numbers. */
export function belowNumbers(rank: number): Code {
  return rank < 48 ? oneByte(4 + rank) : ((52 << 24) + ((rank - 48) << 8)) | 24;
}

/** The code of the character that has this rank, from 0, among those that follow numbers. */
export function aboveNumbers(rank: number): Code {
  if (rank < 80) return oneByte(124 + rank);
  if (rank < 80 + 35 * 256) return ((204 << 24) + ((rank - 80) << 16)) | 16;
  return ((239 << 24) + ((rank - 80 - 35 * 256) << 8)) | 24;
}

/** The code of a separator that tells by a rank from 0 to 255 what comes after it. */
export function rankedBreak(rank: number): Code {
  return (MAJOR_BREAK & ~BIT_COUNT) | (rank << 16) | 16;
}

export const SHORT_NUMBER_LIMIT = 100_000_000;

/** The code of a short number can take all four bytes, so its count of bits comes apart from it. */
export const shortNumberBits = (value: number): number =>
  value < 32 ? 8 : value < 3584 ? 16 : value < 65536 ? 24 : 32;

export const shortNumberBytes = (value: number, bits: number): number => {
  const firstByte = bits === 8 ? 70 : bits === 16 ? 102 : bits === 24 ? 116 : 117;
  return (firstByte << 24) + (value << (32 - bits));
};
