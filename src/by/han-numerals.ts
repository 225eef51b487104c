// Chinese and Japanese numerals.

const DIGITS = '〇一二三四五六七八九';

/** Below ten thousand, with the digits in ASCII: each unit at most once, in falling order, and zeros only between. */
const GROUP = /^(?:([1-9]?)千)?(?:0?([1-9]?)百)?(?:0?([1-9]?)十)?(?:0?([1-9]))?$/;

export function withoutHanNumerals(text: string): string {
  return text.replace(/[〇零一二两三四五六七八九十百千万]+/g, (run, start: number) => {
    const before = text.slice(Math.max(start - 2, 0), start);
    const after = text.slice(start + run.length, start + run.length + 2);
    if (/\p{Nd}(?!.)/su.test(before) || /^\p{Nd}/u.test(after)) return run;
    // Alone, these mostly start a word or a name.
    if (/^[百千万]$/.test(run)) return before.endsWith('第') ? String(valueOf(`1${run}`)) : run;

    const mixed = run.replace(/[^十百千万]/g, (digit) => String(digitValue(digit)));
    return /^\d+$/.test(mixed) ? mixed : String(valueOf(mixed) || run);
  });
}

function digitValue(digit: string): number {
  return digit === '零' ? 0 : digit === '两' ? 2 : DIGITS.indexOf(digit);
}

/** NaN if the numeral is ill-formed. */
function valueOf(numeral: string): number {
  const [first = '', second, third] = numeral.split('万');
  if (first === '' || first.startsWith('0') || third !== undefined) return NaN;
  return second === undefined ? groupValue(first) : groupValue(first) * 10_000 + groupValue(second);
}

function groupValue(group: string): number {
  // A unit with no digit before it counts once.
  const digits = GROUP.exec(group)
    ?.slice(1)
    .map((digit: string | undefined) => (digit === '' ? '1' : (digit ?? '0')));
  return Number(digits?.join(''));
}
