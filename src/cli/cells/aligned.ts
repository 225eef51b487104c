// The columns of a table that is aligned with spaces, as `ps`, `df` and `docker` print theirs. Names and cells can hold
// single spaces, so a cell is found by its place: it is flush with its name, which means that it starts or ends where
// that does. A value that is too wide pushes the next ones out of place, and those are found by counting.

/** How much room a text takes. */
export type Measure = (text: string) => number;

/** A stretch of a line: its indexes, and its edges by some measure. */
interface Span {
  start: number;
  end: number;
  left: number;
  right: number;
}

/** A word, or a whole date as `ps` writes it. */
export const WORD = /[A-Z][a-z]{2} [A-Z][a-z]{2} [ \d]\d \d\d:\d\d:\d\d \d{4}(?!\S)|[^ \t]+/g;

export function wordsIn(line: string, measure: Measure = (text) => text.length): Span[] {
  let extra = 0;
  return [...line.matchAll(WORD)].map(({ 0: word, index: start }) => {
    const [left, end] = [start + extra, start + word.length];
    extra += measure(word) - word.length;
    return { start, end, left, right: end + extra };
  });
}

const isFlush = (a: Span, b: Span): boolean => a.left === b.left || a.right === b.right;
const overlap = (a: Span, b: Span): boolean => a.left < b.right && b.left < a.right;
const joined = (first: Span, last: Span): Span => ({ ...first, end: last.end, right: last.right });

/** Of the words of a header, those from `first` to `last` are one name. */
export interface Name {
  first: number;
  last: number;
}

/** Finds one or more whole words of the header. Of `NODE` and `NOMINATED NODE`, the one that stands apart wins. */
export function nameFinder(header: string): (wanted: string) => Name | undefined {
  const words = wordsIn(header);
  const textOf = ({ first, last }: Name): string => header.slice(words[first]!.start, words[last]?.end).normalize();
  const standsApart = ({ first, last }: Name): boolean =>
    words[first - 1]?.end !== words[first]!.start - 1 && words[last + 1]?.start !== words[last]!.end + 1;
  return (wanted) => {
    const rankOf = (name: Name): number => 2 * Number(standsApart(name)) + Number(textOf(name) === wanted);
    return words
      .map((_, first) => ({ first, last: first + wordsIn(wanted).length - 1 }))
      .filter((name) => wanted && words[name.last] && textOf(name).toLowerCase() === wanted.toLowerCase())
      .sort((a, b) => rankOf(b) - rankOf(a))[0];
  };
}

/** The names of a header, with the words of `wanted` as one. The rows tell which others belong together, as in `IMAGE ID`. */
function namesIn(words: Span[], wanted: Name, cells: Span[]): Span[] {
  const hasOwnCell = (a: Span, b: Span): boolean => cells.some((cell) => isFlush(cell, a) && !overlap(cell, b));
  const shareCell = (a: Span, b: Span): boolean => cells.some((cell) => overlap(cell, a) && overlap(cell, b));
  const names: Span[] = [];
  for (const [n, word] of words.entries()) {
    const last = words[n - 1];
    const isNear = last?.right === word.left - 1 && n !== wanted.first && n !== wanted.last + 1;
    const seemsJoined = isNear && shareCell(last, word) && !(hasOwnCell(last, word) && hasOwnCell(word, last));
    names.push(seemsJoined || (n > wanted.first && n <= wanted.last) ? joined(names.pop()!, word) : word);
  }
  return names;
}

/** Reads one column of a table that was padded by `measure`. `fit` counts the cells that are flush with their names. */
export function createCellReader(header: string, wanted: Name, sample: string[], measure: Measure) {
  const words = wordsIn(header, measure);
  const wordsOfRows = sample.flatMap((line) => wordsIn(line, measure));
  const names = namesIn(words, wanted, wordsOfRows);
  const index = names.findIndex(({ start }) => start === words[wanted.first]!.start);
  return (line: string): { cell: string; isInPlace: boolean; fit: number } => {
    const cells = cellsUnder(names, wordsIn(line, measure), line);
    const fit = cells.filter((each, n) => isFlush(each, names[n]!)).length;
    const [cell, name] = [cells[index], names[index]!];
    const isInPlace = cell ? isFlush(cell, name) : !cells.some((other) => overlap(other, name));
    return { cell: cell ? line.slice(cell.start, cell.end) : '', isInPlace, fit };
  };
}

/** Gives the words to the names from left to right. A name with no cell has a hole in the result. */
function cellsUnder(names: Span[], words: Span[], line: string): Span[] {
  const cells: Span[] = [];
  let column = -1;
  let isPushed = false;
  for (const word of words) {
    const [cell, name, next] = [cells[column], names[column], names[column + 1]];
    const isNear = cell?.right === word.left - 1;
    // A word that is pushed along can be flush with a later name by chance, so it has to be counted.
    const isCounted = isPushed && (isNear || (next && word.right - next.right === cell!.right - name!.right));
    const flush = names.findIndex((each, n) => n >= column && isFlush(word, each) && !(isCounted && n > column + 1));
    const hasEnded = cell && cell.right === name!.right && cell.left !== name!.left;
    const isNextCell = next && (word.left >= next.left || (overlap(word, next) && /\d/.test(line[word.start]!)));
    const goesOn: boolean =
      flush < 0 ? !next || (isNear && !hasEnded && !isNextCell) : flush === column && (isNear || !next);
    if (!goesOn) column = flush < 0 ? column + 1 : flush;
    cells[column] = goesOn ? joined(cell!, word) : word;
    isPushed = word.right >= (names[column + 1]?.left ?? Infinity) || (!goesOn && flush < 0);
  }
  return cells;
}
