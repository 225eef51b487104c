// The buffer that keys are written to, and the code for whole numbers that the rest of the format builds on.
// Every byte is one of the 94 symbols from `!` to `~`.

/** The lowest symbol. It ends a text or a list, so that the shorter one comes first. */
export const END = 0x21;
export const HIGHEST = 0x7e;
export const BASE = 94;

export interface Writer {
  bytes: Uint8Array;
  length: number;
}

/** A variable-length code: from the symbol `first` on, how many leading symbols start a code of 1, 2, 3… symbols. */
export interface CountCode {
  first: number;
  leads: number[];
}

/** Reaches past 2^32. It leaves out the lowest and the highest symbol, and still does when mirrored. */
const COUNT: CountCode = { first: 0x22, leads: [50, 24, 12, 3, 2, 1] };

/** The most digits that always fit in a count. */
export const GROUP_DIGITS = 9;

export const reserve = (out: Writer, size: number): void => {
  if (out.length + size > out.bytes.length) grow(out, size);
};

function grow(out: Writer, size: number): void {
  const bytes = new Uint8Array((out.length + size) * 1.5);
  bytes.set(out.bytes);
  out.bytes = bytes;
}

export const writeByte = (out: Writer, byte: number): void => {
  reserve(out, 1);
  out.bytes[out.length++] = byte;
};

/** Writes a whole number from 0, so that greater values sort later and no code is the start of another. */
export const writeCount = (out: Writer, value: number, { first, leads } = COUNT): void => {
  let trailing = 0;
  for (let span = 1; value >= leads[trailing]! * span; span *= BASE) {
    value -= leads[trailing]! * span;
    first += leads[trailing++]!;
  }
  reserve(out, trailing + 1);
  const { bytes, length } = out;
  for (let index = length + trailing; index > length; index--) {
    const rest = (value / BASE) | 0;
    bytes[index] = END + value - rest * BASE;
    value = rest;
  }
  bytes[length] = first + value;
  out.length = length + trailing + 1;
};

/** Writes a count so that greater ones sort later if `direction` is positive, and sooner if it is negative. */
export function writeDirected(out: Writer, count: number, direction: number): void {
  const start = out.length;
  writeCount(out, count);
  if (direction < 0) mirror(out, start);
}

/** Reverses the order of what was written from `start` on. */
export function mirror({ bytes, length }: Writer, start: number): void {
  for (let index = start; index < length; index++) bytes[index] = END + HIGHEST - bytes[index]!;
}

/** Takes back any run of `byte` at the end, as far as `start`. */
export function trim(out: Writer, byte: number, start: number): void {
  while (out.length > start && out.bytes[out.length - 1] === byte) out.length--;
}
