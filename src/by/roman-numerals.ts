// Roman numerals from 1 to 89. With C, D and M, too many words would be numerals: CD, DIV, MIX.

const TENS = ['', 'X', 'XX', 'XXX', 'XL', 'L', 'LX', 'LXX', 'LXXX'];
const ONES = ['', 'I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX'];

/** Enough units to hold a dot and two code points. */
const CONTEXT = 5;

export function withoutRomanWords(text: string): string {
  return text.replace(/[IVXL]+/g, (letters, start: number) => {
    const end = start + letters.length;
    const before = text.slice(Math.max(start - CONTEXT, 0), start);
    const after = text.slice(end, end + CONTEXT);
    const isWord = !/[\p{L}\p{M}\p{N}](?!.)/su.test(before) && !/^[\p{L}\p{M}\p{N}'’]/u.test(after);
    const isNumeral = isWord && (letters.length > 1 || isLoneNumeral(letters, before, after));
    return (isNumeral && digitsOf(letters)) || letters;
  });
}

/** The characters `Ⅰ` to `Ⅻ`, which are numerals wherever they stand. */
export function withoutRomanSigns(text: string): string {
  return text.replace(/[Ⅰ-Ⅻ]+/g, (signs) => digitsOf(signs.normalize('NFKC')) ?? signs);
}

function isLoneNumeral(letter: string, before: string, after: string): boolean {
  const isInitial =
    /(?:^|[^\p{L}\p{M}\p{N}])\p{L}\.(?!.)/su.test(before) || /^\.\p{L}(?![\p{L}\p{M}\p{N}])/u.test(after);
  const opensSentence = before === '' && !/^(?:\. |\)| -|$)/.test(after);
  const isPronoun = letter === 'I' && /^ \p{L}/u.test(after);
  return letter !== 'L' && !isInitial && !opensSentence && !isPronoun;
}

function digitsOf(numeral: string): string | undefined {
  const tens = TENS.findIndex((start) => numeral.startsWith(start) && ONES.includes(numeral.slice(start.length)));
  return tens < 0 ? undefined : String(10 * tens + ONES.indexOf(numeral.slice(TENS[tens]!.length)));
}
