import { badValue } from '../errors/show';
import { convert, type Converted, readOptions, type Text } from './arguments';

/**
 * The options of {@link asTitle}.
 *
 * @example
 * const french: TitleOptions = { articles: ['le', 'la', 'les', "l'"] };
 * asTitle('L’Aube', french); // => 'Aube'
 */
export interface TitleOptions {
  /** The words to drop from the start. Default `['the', 'a', 'an']`. */
  articles?: readonly string[] | undefined;
}

/** How a title starts if it has one of the default articles, longest first. */
const ENGLISH_STARTS = ['the ', 'an ', 'a '];

const LETTER_OR_NUMBER = /[\p{L}\p{N}]/u;
const CLOSERS: Record<string, string> = { '"': '"', '(': ')', '[': ']', '«': '»' };

/**
 * Gives what a title should sort as: without a leading article or punctuation, and with look-alike characters made one.
 *
 * @throws TypeError for a bad option, or a value that is not a string, `null` or `undefined`.
 * @example
 * sort(['Salt Road', 'The Harbour', '“Iron” Moth'], { by: asTitle }); // => ['The Harbour', '“Iron” Moth', 'Salt Road']
 */
export function asTitle<T extends Text>(text: T, options?: TitleOptions | number): Converted<T, string> {
  const { articles } = readOptions('asTitle', options, ['articles']);
  const starts = articles === undefined ? ENGLISH_STARTS : startsOf(articles);
  return convert('asTitle', text, (given) => {
    const title = fromFirstWord(unified(given));
    const start = starts.find((candidate) => canDrop(candidate, title));
    return start ? fromFirstWord(title.slice(start.length)) : title;
  });
}

function startsOf(articles: unknown): string[] {
  const words =
    Array.isArray(articles) && Array.from(articles, (word) => (typeof word === 'string' ? unified(word) : ''));
  if (!words || words.includes('')) throw badValue('articles', articles, 'a list of words');
  return words.map((word) => (word.endsWith("'") ? word : `${word} `)).sort((a, b) => b.length - a.length);
}

function canDrop(start: string, title: string): boolean {
  const matches = title.slice(0, start.length).toLowerCase() === start.toLowerCase();
  return matches && LETTER_OR_NUMBER.test(title.slice(start.length));
}

/** Makes alike what only looks different, such as curly and straight quotes. */
function unified(text: string): string {
  const visible = text.replace(/\p{Default_Ignorable_Code_Point}/gu, '');
  const usualWidth = visible.replace(/[\uff01-\uff9f]+/g, (found) => found.normalize('NFKC'));
  return tidied(
    composed(usualWidth)
      .replace(/[\u2018\u2019\u02bc]/g, "'")
      .replace(/[\u201c-\u201e]/g, '"')
      .replace(/[\u2010-\u2015]/g, '-'),
  );
}

/** Engines take quadratic time to put many marks in order, so a joiner holds a long sequence apart meanwhile. */
function composed(text: string): string {
  return text
    .replace(/\p{M}{100}/gu, '$&\u034f')
    .normalize()
    .replace(/\u034f/g, '');
}

function tidied(text: string): string {
  return text.replace(/\p{White_Space}+/gu, ' ').trim();
}

/** Drops what precedes the first word, and the closers of the quotes and brackets that open there. */
function fromFirstWord(title: string): string {
  const start = title.search(LETTER_OR_NUMBER);
  if (start <= 0) return title;
  const owed: Record<string, number> = {};
  const settles = (closer: string): boolean => Boolean(owed[closer] && owed[closer]--);
  for (const character of title.slice(0, start)) {
    const closer = CLOSERS[character];
    if (closer) owed[closer] = (owed[closer] ?? 0) + 1;
    else settles(character);
  }
  return tidied(title.slice(start).replace(/[")\]»]/g, (closer) => (settles(closer) ? '' : closer)));
}
