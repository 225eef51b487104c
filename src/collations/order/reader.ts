// Reads a range of a string as elements, a few characters at a time, and finds the numbers in it.

import { createNumeral, type NumberReader, type Numeral, readInteger } from '../../scan/numbers';
import { type Alphabet, areJoined, type Character, type Weights } from './alphabet';
import { List } from './list';
import { Matcher } from './matching';

export class Reader {
  /** The number that ended the text that was read last, if one did. */
  numeral: Numeral | undefined;
  /** Where reading goes on. */
  index = 0;
  readonly elements = new List<Weights>();

  private readonly scratch = createNumeral();
  private readonly matcher = new Matcher<Weights>();
  private text = '';
  private end = 0;
  private readNumber: NumberReader = readInteger;
  private stopsAtNumbers = true;
  /** The next character, which has been read already to see whether it joins the one before it. */
  private ahead: Character | undefined;
  private given = 0;

  constructor(private readonly alphabet: Alphabet) {}

  /** Starts on the text at `index`. It ends with the range, or with a `0` in the place of the next number. */
  open(text: string, index: number, end: number, readNumber: NumberReader, stopsAtNumbers = true): void {
    this.text = text;
    this.index = index;
    this.end = end;
    this.readNumber = readNumber;
    this.stopsAtNumbers = stopsAtNumbers;
    this.openNextText();
  }

  /** Goes on after the number. */
  openNextText(): void {
    this.numeral = undefined;
    this.elements.clear();
    this.given = 0;
    this.ahead = this.nextCharacter();
  }

  /** The next primary weight of the text, or 0 at its end. */
  nextPrimary(): number {
    const { elements } = this;
    for (;;) {
      while (this.given < elements.length) {
        const { primary } = elements.items[this.given++]!;
        if (primary) return primary;
      }
      if (!this.ahead) return 0;
      elements.length = this.given = 0;
      this.readJoined(this.ahead);
    }
  }

  /** Reads a whole range into `elements`, with a `0` in the place of each number. */
  readWhole(text: string, start: number, end: number, readNumber: NumberReader): List<Weights> {
    this.open(text, start, end, readNumber, false);
    while (this.ahead) this.readJoined(this.ahead);
    return this.elements;
  }

  /** The same range in NFD. */
  readDecomposed(text: string, start: number, end: number, readNumber: NumberReader): number[] {
    const { parts } = this.matcher;
    this.open(text, start, end, readNumber, false);
    for (; this.ahead; this.ahead = this.nextCharacter()) parts.pushAll(this.ahead.parts);
    this.matcher.orderMarks();
    const codePoints = parts.toArray().map(({ codePoint }) => codePoint);
    parts.clear();
    return codePoints;
  }

  /** Appends the elements of a character, and of those after it that have to be looked up with it. */
  private readJoined(first: Character): void {
    const { matcher, elements } = this;
    let next = this.nextCharacter();
    if (next && areJoined(first.joins, next.joins)) {
      matcher.parts.pushAll(first.parts);
      for (let last = first; next && areJoined(last.joins, next.joins); last = next, next = this.nextCharacter()) {
        matcher.parts.pushAll(next.parts);
      }
      matcher.flush(elements);
    } else {
      elements.pushAll(first.elements ?? elementsAlone(first));
    }
    this.ahead = next;
  }

  private nextCharacter(): Character | undefined {
    if (this.index >= this.end || (this.numeral && this.stopsAtNumbers)) return undefined;
    const codePoint = String.prototype.codePointAt.call(this.text, this.index)!;
    const character = this.alphabet.characterOf(codePoint);
    this.numeral = character.mayStartNumber ? this.readNumber(this.text, this.index, this.scratch) : undefined;
    this.index = this.numeral ? this.numeral.end : this.index + (codePoint > 0xffff ? 2 : 1);
    return this.numeral ? this.alphabet.zero : character;
  }
}

const loneMatcher = /* @__PURE__ */ new Matcher<Weights>();

export function elementsAlone(character: Character): Weights[] {
  if (character.elements) return character.elements;
  const { parts } = character;
  if (parts.length === 1) return (character.elements = parts[0]!.matches[parts[0]!.matches.length - 1]!.elements);
  const elements = new List<Weights>();
  loneMatcher.parts.pushAll(parts);
  loneMatcher.flush(elements);
  return (character.elements = elements.items);
}
