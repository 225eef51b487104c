// Reads the words of strings, straight from their characters.

import { CAPITAL, charCodeAt, DIGIT, digitOf, DROPPED, lengthOf, traitsAt, widthOf } from '../scan/characters';
import { leftScratch } from '../scan/numbers';
import type { Rules } from '../scan/rules';
import { DIGIT_NINE, DIGIT_ZERO } from '../scan/units';
import { BIT_COUNT, type Code, END, NUMBER, SHORT_NUMBER_LIMIT, shortNumberBits, shortNumberBytes } from './codes';
import { Cursors } from './cursors';
import { MAX_NUMBER_WORDS, numeralWord } from './number-words';
import type { Part } from './part';
import type { WordReader, Workspace } from './radix';

// The phase of an item says what its next word is: text, none, or from `IN_NUMBER` on each word of a number in turn.
const IN_TEXT = 0;
const FINISHED = 1;
const IN_NUMBER = 2;

// The entries of the table of codes that are no codes, and have no bits.
const UNSEEN = 0;
const VARIES = 0x100;
const PLAIN_DIGIT = 0x200;

/** The fast path, for four ASCII characters whose codes have one byte each. It gives 0 for any others. */
const plainWord = (text: string, index: number, codes: Int32Array): number => {
  const first = charCodeAt.call(text, index);
  const second = charCodeAt.call(text, index + 1);
  const third = charCodeAt.call(text, index + 2);
  const fourth = charCodeAt.call(text, index + 3);
  if ((first | second | third | fourth) >= 0x80) return 0;
  const a = codes[first]!;
  const b = codes[second]!;
  const c = codes[third]!;
  const d = codes[fourth]!;
  // One test for all four is what makes this faster than a loop.
  if (((a ^ 8) | (b ^ 8) | (c ^ 8) | (d ^ 8)) & BIT_COUNT) return 0;
  return (a & ~BIT_COUNT) | ((b >>> 24) << 16) | ((c >>> 24) << 8) | (d >>> 24);
};

export class TextWords implements WordReader {
  private readonly cursors: Cursors;
  private readonly phases: Uint8Array;
  /** The code of each UTF-16 unit that has the same one everywhere. The table grows at the first unit beyond ASCII. */
  private codes = new Int32Array(0x80);

  // What `readToken` found beside its bytes. Returning an object would allocate.
  private tokenBits = 0;
  private tokenEnd = 0;
  private phaseAfterToken = IN_TEXT;

  constructor(
    texts: string[],
    private readonly part: Part,
    private readonly rules: Rules,
  ) {
    this.cursors = new Cursors(texts, part);
    this.phases = new Uint8Array(texts.length);
    const { varying } = part;
    if (rules.plainNumbers) this.codes.fill(PLAIN_DIGIT, DIGIT_ZERO, DIGIT_NINE + 1);
    for (let n = 0; n < varying.length; n++) this.remember(varying.charCodeAt(n), VARIES);
  }

  open({ order }: Workspace, low: number, high: number): void {
    this.cursors.open(order, low, high);
  }

  hasMore(item: number): boolean {
    return this.phases[item] !== FINISHED;
  }

  read({ order, words }: Workspace, low: number, high: number): void {
    this.cursors.fetchShortRange(order, low, high);
    if (this.phases[order[low]!]! >= IN_NUMBER) {
      for (let place = low; place < high; place++) words[place] = this.readNumberWord(order[place]!);
      return;
    }
    const skip = this.sharedPrefix(order, low, high);
    for (let place = low; place < high;) {
      const end = this.cursors.nextBatch(order, low, place, high);
      for (; place < end; place++) words[place] = this.readTextWord(order[place]!, skip);
    }
  }

  /** How many units need no words, since all the items of the range go on with them. */
  private sharedPrefix(order: Int32Array, low: number, high: number): number {
    const { cursors, codes } = this;
    let shared = cursors.sharedLength(order, low, high);
    const { farSighted } = this.part;
    for (let index = shared - 1; farSighted && index >= 0; index--) {
      if (!farSighted.includes(String.fromCharCode(cursors.prefix[index]!))) continue;
      shared = index;
      break;
    }
    // Only a unit with a fixed code is sure not to be inside a number or a surrogate pair.
    for (; shared > 0; shared--) {
      const unit = cursors.prefix[shared - 1]!;
      if (unit < codes.length && codes[unit]! & BIT_COUNT) break;
    }
    return shared;
  }

  /** A code that does not fit gives the word its first bytes, and is read again for the next word. */
  private readTextWord(item: number, skip: number): number {
    const text = this.cursors.texts[item]!;
    const end = this.cursors.endOf(item);
    const { codes } = this;
    let index = this.cursors.indexes[item]! + skip;
    let word = index + 4 <= end ? plainWord(text, index, codes) : 0;
    if (word) index += 4;
    for (let used = word ? 32 : 0; used < 32;) {
      if (index === end) {
        word |= (END & ~BIT_COUNT) >>> used;
        this.phases[item] = FINISHED;
        break;
      }
      const unit = charCodeAt.call(text, index);
      const code = unit < codes.length ? codes[unit]! : UNSEEN;
      if (code & BIT_COUNT) {
        word |= (code & ~BIT_COUNT) >>> used;
        used += code & BIT_COUNT;
        if (used <= 32) index++;
      } else {
        word |= (code === PLAIN_DIGIT ? this.readNumber(text, index) : this.readToken(text, index, unit)) >>> used;
        used += this.tokenBits;
        if (used <= 32) index = this.tokenEnd;
        if (this.phaseAfterToken === IN_TEXT) continue;
        this.phases[item] = this.phaseAfterToken;
        break;
      }
    }
    this.cursors.indexes[item] = index;
    // The bytes are unsigned, and words are compared with their sign.
    return word ^ (1 << 31);
  }

  /** Gives the bytes of the character or the number at `index`, where the table has none. */
  private readToken(text: string, index: number, unit: number): number {
    const code = this.part.codeAt(text, index);
    if (code === NUMBER) return this.readNumber(text, index);
    const traits = traitsAt(text, index);
    const isSurrogate = unit >= 0xd800 && unit <= 0xdfff;
    if (!isSurrogate && !(traits & DIGIT) && code !== END && this.codes[unit] !== VARIES) this.remember(unit, code);
    return this.token(code & ~BIT_COUNT, code & BIT_COUNT, index + widthOf(traits), code === END ? FINISHED : IN_TEXT);
  }

  /** Gives the bytes of a short number, or those that say that the next words are a number's. */
  private readNumber(text: string, start: number): number {
    const length = lengthOf(text);
    let value = 0;
    let index = start;
    while (index < length && value < SHORT_NUMBER_LIMIT) {
      const unit = charCodeAt.call(text, index);
      if (unit >= DIGIT_ZERO && unit <= DIGIT_NINE) {
        value = value * 10 + unit - DIGIT_ZERO;
        index++;
      } else {
        const traits = unit < 0x80 ? 0 : traitsAt(text, index);
        if (!(traits & DIGIT)) break;
        value = value * 10 + digitOf(traits);
        index += widthOf(traits);
      }
    }
    const isShort = this.rules.plainNumbers && value < SHORT_NUMBER_LIMIT;
    const bits = isShort ? shortNumberBits(value) : NUMBER & BIT_COUNT;
    const bytes = isShort ? shortNumberBytes(value, bits) : NUMBER & ~BIT_COUNT;
    return this.token(bytes, bits, isShort ? index : start, isShort ? IN_TEXT : IN_NUMBER);
  }

  private token(bytes: number, bits: number, end: number, phaseAfter: number): number {
    this.tokenBits = bits;
    this.tokenEnd = end;
    this.phaseAfterToken = phaseAfter;
    return bytes;
  }

  /** The cursor stays at the start of a number until its last word. */
  private readNumberWord(item: number): number {
    const text = this.cursors.texts[item]!;
    const numeral = this.rules.readNumber(text, this.cursors.indexes[item]!, leftScratch)!;
    const taken = this.phases[item]! - IN_NUMBER;
    const word = numeralWord(text, numeral, taken);
    if (word % 2 === 0) {
      this.cursors.indexes[item] = numeral.end;
      this.phases[item] = IN_TEXT;
    } else {
      this.phases[item] = taken + 1 < MAX_NUMBER_WORDS ? IN_NUMBER + taken + 1 : FINISHED;
    }
    return word;
  }

  private remember(unit: number, code: Code): void {
    if (unit >= this.codes.length) {
      const ascii = this.codes;
      this.codes = new Int32Array(0x10000);
      this.codes.set(ascii);
    }
    this.codes[unit] = code;
  }
}

/** A bit for each of the first 31 characters outside numbers, which is set for a capital. */
export function capitalsWord(text: string): number {
  let word = 0;
  for (let index = 0, bit = 1 << 30; bit > 0 && index < lengthOf(text); index++) {
    const traits = traitsAt(text, index);
    if (traits & CAPITAL) word |= bit;
    if (!(traits & (DIGIT | DROPPED))) bit >>= 1;
  }
  return word;
}
