// The columns of a table that is aligned with spaces, as `ps`, `df` and `docker` print theirs. Names and cells can hold
// single spaces, so a cell is found by its place under its name. A value that is too wide pushes the rest of its row
// out of place, and then the only way is to count words. All the rows together decide which of the two can be trusted.

/** The indexes of a stretch of a line. */
export interface Span {
  start: number;
  end: number;
}

const wordsIn = (line: string): Span[] =>
  [...line.matchAll(/[^ \t]+/g)].map(({ 0: word, index }) => ({ start: index, end: index + word.length }));

const overlap = (a: Span, b: Span | undefined): boolean => b !== undefined && a.start < b.end && b.start < a.end;

/** Finds one or more whole words of the header. Of `NODE` and `NOMINATED NODE`, the one that stands apart wins. */
export function spanFinder(header: string): (name: string) => Span | undefined {
  const words = wordsIn(header);
  const standsApart = ({ start, end }: Span): boolean =>
    !/\S $/.test(header.slice(0, start)) && !/^ \S/.test(header.slice(end));
  return (name) => {
    const textOf = ({ start, end }: Span): string => header.slice(start, end);
    const spans = words
      .map(({ start }) => ({ start, end: start + name.length }))
      .filter((span) => words.some(({ end }) => end === span.end) && textOf(span).toLowerCase() === name.toLowerCase());
    const rankOf = (span: Span): number => 2 * Number(standsApart(span)) + Number(textOf(span) === name);
    return spans.sort((a, b) => rankOf(b) - rankOf(a))[0];
  };
}

export class AlignedColumn {
  private readonly headerWords: Span[];
  /** Among those, the indexes of the first and the last word of the name. */
  private readonly first: number;
  private readonly last: number;

  // What the rows have shown so far.
  private allAreInPlace = true;
  private allHaveAllWords = true;
  private someAgree = false;
  private someRuleOutCounting = false;
  private someMayBePushed = false;

  constructor(
    private readonly header: string,
    private readonly name: Span,
  ) {
    this.headerWords = wordsIn(header);
    this.first = this.headerWords.findIndex(({ start }) => start === name.start);
    this.last = this.headerWords.findIndex(({ end }) => end === name.end);
  }

  see(line: string): void {
    const words = wordsIn(line);
    if (words.length === 0) return;
    const placed = this.byPlace(words);
    const counted = this.byCount(words);
    this.allHaveAllWords &&= words.length === this.headerWords.length;
    if (!placed) {
      this.allAreInPlace = false;
      // A row is only ever pushed to the right.
      this.someRuleOutCounting ||= counted.end <= this.name.start;
    } else if (placed.start === counted.start && placed.end === counted.end) {
      this.someAgree = true;
    } else {
      this.someRuleOutCounting = true;
      // A pushed row can happen to have another cell just under the name.
      const spansTwoNames = (word: Span): boolean => this.headerWords.filter((name) => overlap(word, name)).length > 1;
      this.someMayBePushed ||= counted.start > placed.start && words.slice(0, this.first).some(spansTwoNames);
    }
  }

  /** Gives a function that takes the cell from a line, or none if the rows leave the column in doubt. */
  conclude(): ((line: string) => string) | undefined {
    const pickerBy = (find: (words: Span[]) => Span | undefined) => (line: string) => {
      const { start = 0, end = 0 } = find(wordsIn(line)) ?? {};
      return line.slice(start, end);
    };
    const canCount = this.first === this.last;
    const isPadded = /\s\s/.test(this.header);
    const byCount = pickerBy((words) => this.byCount(words));
    if (canCount && this.allHaveAllWords && !(isPadded && this.allAreInPlace)) return byCount;
    if (this.allAreInPlace && !(this.someMayBePushed && this.someAgree))
      return pickerBy((words) => this.byPlace(words));
    return canCount && this.someAgree && !this.someRuleOutCounting ? byCount : undefined;
  }

  /** The last column takes the rest of the line. */
  private byCount(words: Span[]): Span {
    const { start = 0, end = 0 } = words[this.first] ?? {};
    return { start, end: end > 0 && this.last === this.headerWords.length - 1 ? words.at(-1)!.end : end };
  }

  /** The cell that starts or ends where the name does, or an empty one. There is none in a row that is out of place. */
  private byPlace(words: Span[]): Span | undefined {
    const { name } = this;
    const [before, after] = [this.headerWords[this.first - 1], this.headerWords[this.last + 1]];
    const under = words.filter((word) => overlap(word, name));
    if (under.length === 0) {
      const isTouched = words.some(({ start, end }) => end === name.start || start === name.end);
      return isTouched ? undefined : { start: 0, end: 0 };
    }
    if (overlap(under[0]!, before) || overlap(under.at(-1)!, after)) return undefined;
    const start = edgeOfCell(words, words.indexOf(under[0]!), -1, before)?.start;
    const end = after ? edgeOfCell(words, words.indexOf(under.at(-1)!), 1, after)?.end : words.at(-1)!.end;
    if (start === undefined || end === undefined) return undefined;
    return start === name.start || end === name.end ? { start, end } : undefined;
  }
}

/**
 * The outermost word of a cell in one direction. A cell goes on over single spaces, up to a wider gap or to the word
 * under the neighbour's name. Words with no wider gap on either side could belong to both, and then it gives none.
 */
function edgeOfCell(words: Span[], from: number, step: 1 | -1, neighbour: Span | undefined): Span | undefined {
  for (let index = from; ; index += step) {
    const [word, next] = [words[index]!, words[index + step]];
    if (!next || Math.max(next.start - word.end, word.start - next.end) > 1) return word;
    if (overlap(next, neighbour)) return index === from ? word : undefined;
  }
}
