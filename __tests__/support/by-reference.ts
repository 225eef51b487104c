// The functions of alphadecimal/by with their default options, written straight from their rules.

const tidy = (text) =>
  text
    .split(/\p{White_Space}/u)
    .filter(Boolean)
    .join(' ');

function fromFirstWord(title) {
  const [, dropped, kept] = /^([^\p{L}\p{N}]*)(.*)$/su.exec(title);
  if (!kept) return title;
  let rest = kept;
  for (const [opener, closer] of ['""', '()', '[]', '«»']) {
    let open = 0;
    for (const character of dropped)
      open = Math.max(open + (character === opener ? 1 : character === closer ? -1 : 0), 0);
    while (open-- > 0) rest = rest.replace(closer, '');
  }
  return tidy(rest);
}

export function asTitle(text) {
  const narrow = (c) => (c >= '\uff01' && c <= '\uff9f' ? c.normalize('NFKC') : c);
  const plain = (c) => ('‘’ʼ'.includes(c) ? "'" : '“”„'.includes(c) ? '"' : '‐‑‒–—―'.includes(c) ? '-' : c);
  const visible = [...text].filter((c) => !/\p{Default_Ignorable_Code_Point}/u.test(c));
  const title = fromFirstWord(tidy([...visible.map(narrow).join('').normalize()].map(plain).join('')));
  return fromFirstWord(title.replace(/^(the|an?) (?=.*[\p{L}\p{N}])/iu, ''));
}

export function asBytes(text) {
  const size = text
    .trim()
    .replace(/\s*\(.*\)$/s, '')
    .toLowerCase();
  const units = ['', 'b', 'o', 'byte', 'bytes'].map((unit) => [unit, 1]);
  for (const [n, prefix] of [...'kmgtpezy'].entries()) {
    for (const end of ['', 'b', 'o', 'i', 'ib', 'io']) units.push([prefix + end, 1024 ** (n + 1)]);
  }
  for (const [unit, bytes] of units.filter(([unit]) => size.endsWith(unit))) {
    const number = size.slice(0, size.length - unit.length).trimEnd();
    const ungrouped = number.replace(
      /(?<=^[-+]?)([1-9]\d{0,2}((,\d{3})+|( \d{3})+)|[1-9]\d?(,\d\d)+,\d{3})(?!\d)/,
      (whole) => whole.replace(/\D/g, ''),
    );
    if (/^[-+]?(\d+(\.-{0,2})?|\d*\.\d+)(e[-+]?\d+)?$/.test(ungrouped))
      return Number(ungrouped.replace(/\.-+/, '')) * bytes + 0;
  }
  return null;
}

function roman(numeral) {
  if (!/^(XL|L?X{0,3})(IX|IV|V?I{0,3})$/.test(numeral)) return undefined;
  const values = [...numeral].map((letter) => ({ I: 1, V: 5, X: 10, L: 50 })[letter]);
  return values.reduce((sum, value, n) => sum + (value < values[n + 1] ? -value : value), 0);
}

function han(run) {
  const digits = [...run].map((c) => ({ 零: '0', 两: '2', 兩: '2' })[c] ?? String('〇一二三四五六七八九'.indexOf(c)));
  if (!digits.includes('-1')) return digits.join('');
  const UNITS = { 十: 10, 百: 100, 千: 1000 };
  function group(text) {
    const terms = text.match(/[〇零]?(?:[^〇零十百千]?[十百]|[^〇零十百千](?!千))|[^〇零十百千]?千/g) ?? [];
    const units = terms.map((term) => UNITS[term.at(-1)] ?? 1);
    if (terms.join('') !== text || units.some((unit, n) => unit >= units[n - 1])) return NaN;
    return terms.reduce((sum, term, n) => sum + units[n] * Number(han(term.replace(/[〇零十百千]/g, '') || '一')), 0);
  }
  const joined = (text, unit, size, valueOf) => {
    const [high, low, more] = text.split(unit);
    if (low === undefined) return valueOf(high);
    return high === '' || more !== undefined ? NaN : valueOf(high) * size + valueOf(low);
  };
  const value = joined(run, /[亿億]/, 1e8, (part) => joined(part, /[万萬]/, 1e4, group));
  return (!/^[〇零]/.test(run) && value) || run;
}

const WORD = '[\\p{L}\\p{M}\\p{N}]';
const NO_NUMERAL = new RegExp(
  [
    'L(?![IVX])',
    `(?<=(?<!${WORD})\\p{L}\\.)[IVX](?![IVXL])`,
    `[IVX]\\.\\p{L}(?!${WORD})`,
    '^[IVX](?![IVXL]|\\. |\\)| -|$)',
    'I \\p{L}',
  ].join('|'),
  'u',
).source;
const NUMERAL = new RegExp(
  `(?<!${WORD})(?!${NO_NUMERAL})([IVXL]+)(?!${WORD}|['’])|([Ⅰ-Ⅻ]+)|([〇零一二两兩三四五六七八九十百千万萬亿億]+)`,
  'gu',
);

export function asDigits(text) {
  return text.replace(NUMERAL, (run, word, signs, hanRun, index) => {
    if (!hanRun) return roman(run.normalize('NFKC')) ?? run;
    const [before, after] = [text.slice(0, index), text.slice(index + run.length)];
    if (/\p{Nd}(?!.)/su.test(before) || /^\p{Nd}/u.test(after)) return run;
    if (![...'百千万萬亿億'].includes(run)) return han(run);
    return before.endsWith('第') ? han(`一${run}`) : run;
  });
}
