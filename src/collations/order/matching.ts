// Steps S1 and S2 of UTS #10: from decomposed code points to their elements.

import { List } from './list';

interface Context {
  before: number[];
  after: number[];
}

export interface Matchable<Element> {
  codePoint: number;
  markClass: number;
  /** The longest contexts come first, and the last has none. */
  matches: (Context & { elements: Element[] })[];
}

/** Up to this many marks are put in order in place. */
const FEW_MARKS = 16;

/**
 * A contraction can take a mark from further on, but of each class only the first that is left. So the parts are seen
 * as blocks of one class, each used up from its start. That keeps the time linear however long a run of marks is.
 */
export class Matcher<Element> {
  readonly parts = new List<Matchable<Element>>();
  /** For each part, the last of its block. */
  private readonly blockLasts = new List<number>();
  /** At the last part of each block, the first of that block that no contraction has taken. */
  private readonly firstsLeft = new List<number>();

  /** Appends the elements of the parts, and empties those. */
  flush(elements: List<Element>): void {
    const { parts } = this;
    this.orderMarks();
    this.findBlocks();
    for (let index = 0; index < parts.length; index = this.nextLeft(index + 1)) {
      const { matches } = parts.items[index]!;
      elements.pushAll((matches.length === 1 ? matches[0]! : this.takeLongest(index)).elements);
    }
    parts.clear();
  }

  orderMarks(): void {
    const { items, length } = this.parts;
    for (let start = 0, end = 0; start < length; start = ++end) {
      while (end < length && items[end]!.markClass > 0) end++;
      if (end - start > FEW_MARKS) orderByCounting(items, start, end);
      else orderByInsertion(items, start, end);
    }
  }

  private findBlocks(): void {
    const { items, length } = this.parts;
    this.blockLasts.clear();
    this.firstsLeft.clear();
    for (let start = 0, last = 0; start < length; start = ++last) {
      const { markClass } = items[start]!;
      while (markClass > 0 && last + 1 < length && items[last + 1]!.markClass === markClass) last++;
      for (let index = start; index <= last; index++) {
        this.blockLasts.push(last);
        this.firstsLeft.push(start);
      }
    }
  }

  /** The first part from `index` on that no contraction has taken. */
  private nextLeft(index: number): number {
    while (index < this.parts.length) {
      const firstLeft = this.firstsLeft.items[this.blockLasts.items[index]!]!;
      if (firstLeft <= index) break;
      index = firstLeft;
    }
    return index;
  }

  private take(index: number): number {
    this.firstsLeft.items[this.blockLasts.items[index]!] = index + 1;
    return this.nextLeft(index + 1);
  }

  private takeLongest(start: number): Matchable<Element>['matches'][number] {
    const { items, length } = this.parts;
    const { matches } = items[start]!;
    let n = 0;
    while (!(this.isPreceded(start, matches[n]!.before) && this.isFollowed(start, matches[n]!.after))) n++;
    let match = matches[n]!;
    let next = this.nextLeft(start + 1);
    for (n = 0; n < match.after.length; n++) next = this.take(next);

    // S2.1.1 to S2.1.3. A mark that is passed over blocks the rest of its class.
    while (next < length && items[next]!.markClass > 0) {
      for (n = 0; n < matches.length; n++) {
        if (isExtension(matches[n]!, match, items[next]!.codePoint) && this.isPreceded(start, matches[n]!.before))
          break;
      }
      match = matches[n] ?? match;
      next = n < matches.length ? this.take(next) : this.nextLeft(this.blockLasts.items[next]! + 1);
    }
    return match;
  }

  private isPreceded(index: number, before: number[]): boolean {
    if (before.length > index) return false;
    for (let n = 0; n < before.length; n++)
      if (this.parts.items[index - before.length + n]!.codePoint !== before[n]) return false;
    return true;
  }

  private isFollowed(index: number, after: number[]): boolean {
    for (let n = 0; n < after.length; n++) {
      index = this.nextLeft(index + 1);
      if (index === this.parts.length || this.parts.items[index]!.codePoint !== after[n]) return false;
    }
    return true;
  }
}

function isExtension({ before, after }: Context, shorter: Context, codePoint: number): boolean {
  const { length } = shorter.after;
  if (after.length !== length + 1 || after[length] !== codePoint || before.length < shorter.before.length) return false;
  for (let n = 0; n < length; n++) if (after[n] !== shorter.after[n]) return false;
  return true;
}

function orderByInsertion(marks: { markClass: number }[], start: number, end: number): void {
  for (let from = start + 1; from < end; from++) {
    const mark = marks[from]!;
    let place = from;
    for (; place > start && marks[place - 1]!.markClass > mark.markClass; place--) marks[place] = marks[place - 1]!;
    marks[place] = mark;
  }
}

function orderByCounting(marks: { markClass: number }[], start: number, end: number): void {
  const byClass: (typeof marks)[] = [];
  for (const mark of marks.slice(start, end)) (byClass[mark.markClass] ??= []).push(mark);
  byClass.flat().forEach((mark, n) => (marks[start + n] = mark));
}
