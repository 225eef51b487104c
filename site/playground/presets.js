// The playground's examples, and its line on each option.

export const PRESETS = [
  {
    name: 'File names',
    options: { kind: 'path' },
    list: ['report (2).pdf', 'report.pdf', 'report (10).pdf', 'img 2/a.png', 'img/z.png', 'report-final.pdf'],
  },
  {
    name: 'A file tree',
    options: { tree: true, directories: 'first' },
    list: ['src/util/a.ts', 'README.md', 'src', 'src/main.ts', 'docs/ch10.md', 'src/util', 'docs', 'docs/ch2.md'],
  },
  {
    name: 'Tags',
    options: { kind: 'tag' },
    list: ['v1.10.0', 'v1.9.0', 'v1.10.0-rc.1', 'latest', '2.0.0', 'v1.10.0-alpine', 'v1.10.0-p1', 'v1.10.0-beta.2'],
  },
  {
    name: 'Prices',
    options: { signed: true, decimal: '.', thousands: ',' },
    list: ['$1,200.00', '$99.5', '$99.25', '$-5.00', '$-12.50', '$250'],
  },
  {
    name: 'Titles',
    options: { by: 'asTitle' },
    list: ['The Harbour Watch', 'Salt Road', '“Iron” Moth', 'A Lantern Year', 'Barley Notes', '…And Then'],
  },
  {
    name: 'Python versions',
    options: { kind: 'python' },
    list: ['1!0.5', '2.0', '2.0rc1', '2.0.post1', '2.0.dev3', '1.10'],
  },
  {
    name: 'Debian versions',
    options: { kind: 'debian' },
    list: ['1:0.9-1', '2.4-1', '2.4~rc1-1', '2.4+dfsg-1', '2.4-1~bpo12+1', '2.10-1'],
  },
];

export const EXPLANATIONS = {
  kind: 'Says what the strings are: any text, paths, or the versions of some ecosystem.',
  alpha: 'Folded lets case and accents only break ties. Ordinal goes by code point.',
  leadingZeros: 'Puts 01 after 1, or before it.',
  eagerZeros: 'Lets zeros decide before the text after them: 3B, then 003A.',
  tieBreak: 'With false, a1 and A01 are equal and keep their order.',
  signed: 'Reads -3 as negative. With "anywhere", also right after a letter.',
  decimal: 'Reads a fraction after this separator.',
  thousands: 'Reads groups of three digits after this separator.',
  exponent: 'Reads 1e3 as a thousand.',
  directories: 'Puts folders before or after files. It needs the kind "path", or tree.',
  descending: 'Reverses the order.',
  nulls: 'Places missing values, such as what asBytes finds no size in.',
  tree: 'Calls sortTree, which keeps each folder directly above its contents.',
  order: 'Tells asDate whether the day, the month or the year comes first in 02/03/31. It needs by: asDate.',
  by: 'Sorts each item as the date, the amount, the size or the title that it stands for.',
  collation: 'Uses the order of a language, which is the same in every browser.',
  locale: 'Uses the order that this browser has for a language, such as sv or cs.',
};
