// Chinese and Japanese numerals.

const DIGITS = '〇一二三四五六七八九';

/** Below ten thousand, with the digits in ASCII: each unit at most once, in falling order, and zeros only between. */
const GROUP = /^(?:([1-9]?)千)?(?:0?([1-9]?)百)?(?:0?([1-9]?)十)?(?:0?([1-9]))?$/;

/** Other spellings of the digits and the units. */
const USUAL_FORMS: Record<string, string> = { 零: '〇', 两: '二', 兩: '二', 萬: '万', 億: '亿' };

/** The units that follow a whole group, from the greatest, and how many digits stand for what is below each. */
const LARGE_UNITS = [
  { unit: '亿', places: 8 },
  { unit: '万', places: 4 },
];

export function withoutHanNumerals(text: string): string {
  return text.replace(/[〇零一二两兩三四五六七八九十百千万萬亿億]+/g, (found, start: number) => {
    const before = text.slice(Math.max(start - 2, 0), start);
    const after = text.slice(start + found.length, start + found.length + 2);
    if (/\p{Nd}(?!.)/su.test(before) || /^\p{Nd}/u.test(after)) return found;

    const usual = found.replace(/./g, (character) => USUAL_FORMS[character] ?? character);
    const mixed = usual.replace(/[^十百千万亿]/g, (digit) => String(DIGITS.indexOf(digit)));
    if (/^\d+$/.test(mixed)) return mixed;
    // Alone, these mostly start a word or a name.
    const numeral = /^[百千万亿]$/.test(mixed) ? before.endsWith('第') && `1${mixed}` : !mixed.startsWith('0') && mixed;
    return (numeral && digitsOf(numeral, 0)?.replace(/^0+/, '')) || found;
  });
}

/** Undefined if the numeral is ill-formed. It may have the large units from the one at `level` on. */
function digitsOf(numeral: string, level: number): string | undefined {
  const large = LARGE_UNITS[level];
  if (!large) return groupDigits(numeral);
  const [first = '', second, third] = numeral.split(large.unit);
  if (second === undefined) return digitsOf(first, level + 1);
  const [high, low] = [digitsOf(first, level + 1), digitsOf(second, level + 1)];
  return first && high && low && third === undefined ? high + low.padStart(large.places, '0') : undefined;
}

function groupDigits(group: string): string | undefined {
  // A unit with no digit before it counts once.
  return GROUP.exec(group)
    ?.slice(1)
    .map((digit: string | undefined) => (digit === '' ? '1' : (digit ?? '0')))
    .join('');
}
