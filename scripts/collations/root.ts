// Writes the root table. FractionalUCA.txt spells weights as bytes, and here each becomes its rank.

import { compareContexts, joinersIn } from '../../src/collations/tables/contexts';
import type { Element, Mapping } from '../../src/collations/tables/table';
import { constant, readCldr, writeGenerated } from './files';
import { packTailoring } from './pack';

const source = readCldr('uca/FractionalUCA.txt');
const hex = (digits: string): number => parseInt(digits, 16);
const codePointsIn = (list: string): number[] => list.match(/\w+/g)?.map(hex) ?? [];

/** The bytes of each weight, which compare as strings. A Han character stands for its own primary weight. */
interface Spelled {
  primary: string;
  secondary: string;
  tertiary: string;
  letterCase: number;
}

const COMMON_BYTE = '05';

function spelledIn(text: string): Spelled[] {
  return [...text.matchAll(/\[([^[\]]*)\]/g)].map(([, inner = '']) => {
    const [primary = '', ...rest] = inner.split(',').map((bytes) => bytes.trim());
    const [secondary = '', withCase = ''] = [COMMON_BYTE, COMMON_BYTE, ...rest].slice(-2);
    // The top two bits of the tertiary weight are the case.
    const first = hex(withCase.slice(0, 2) || '0');
    const tertiary = withCase && (first & 0x3f).toString(16).toUpperCase().padStart(2, '0') + withCase.slice(2);
    return { primary, secondary, tertiary, letterCase: first >> 6 };
  });
}

const lines = [...source.matchAll(/^(?:([\dA-F ]+)\|)?([\dA-F ]+);([^#]*)#?(.*)/gm)].map(
  ([, before = '', text = '', elements = '', remark = '']) => ({
    before: codePointsIn(before),
    codePoints: codePointsIn(text),
    elements: spelledIn(elements),
    remark,
  }),
);

// U+FDD1 and a sample letter mark the start of each group. U+FDD0 marks what only ICU needs.
const starts = lines.filter(({ codePoints: [first, sample] }) => first === 0xfdd1 && sample);
const isNfd = (text: string): boolean => text.normalize('NFD') === text;
const entries = lines.filter(
  ({ codePoints }) => ![0xfdd0, 0xfdd1].includes(codePoints[0]!) && isNfd(String.fromCodePoint(...codePoints)),
);
const all = [...starts, ...entries].flatMap(({ elements }) => elements);

const hanRanges = /^\[Unified_Ideograph (.*)\]/m
  .exec(source)![1]!
  .split(' ')
  .map((range) => {
    const [first = 0, last = first] = codePointsIn(range);
    return { first, last };
  });
const han = hanRanges.flatMap(({ first, last }) =>
  Array.from({ length: last - first + 1 }, (_, n) => `U+${(first + n).toString(16).toUpperCase()}`),
);

const startOf = (name: string): string =>
  starts.find(({ remark }) => remark.includes(` ${name} first`))!.elements[0]!.primary;
const positionOf = (name: string): Spelled => spelledIn(new RegExp(`^\\[${name} (.*?\\])`, 'm').exec(source)![1]!)[0]!;
const distinct = (weights: string[]): string[] => [...new Set(weights)].sort();

const primaries = new Map<string, number>();
let primaryEnd = 0;
for (const bytes of distinct(all.map(({ primary }) => primary).filter((primary) => !primary.startsWith('U+')))) {
  primaries.set(bytes, primaryEnd++);
  if (bytes === startOf('HAN')) for (const name of han) primaries.set(name, primaryEnd++);
  if (bytes === startOf('unassigned')) primaryEnd += 0x110000;
}

// Rules need a free weight below the least, and one below the least of the elements that stronger levels ignore.
const firstAccent = positionOf('first primary ignorable').secondary;
const tertiaryOnly = positionOf('first secondary ignorable').tertiary;
const secondaries = distinct([...all.map(({ secondary }) => secondary), '01', '80']);
const tertiaries = distinct([...all.map(({ tertiary }) => tertiary), '01', '3C', tertiaryOnly]);

function elementOf({ primary, secondary, tertiary, letterCase }: Spelled): Element {
  return {
    weights: [primaries.get(primary)!, secondaries.indexOf(secondary), tertiaries.indexOf(tertiary), tertiary ? 1 : 0],
    letterCase,
  };
}

const mappings = new Map<number, Mapping[]>();
for (const {
  before,
  codePoints: [first = 0, ...after],
  elements,
} of entries) {
  mappings.set(
    first,
    [...(mappings.get(first) ?? []), { before, after, elements: elements.map(elementOf) }].sort(compareContexts),
  );
}

const SPECIAL_SAMPLES = { A0: 'space', '201C': 'punct', '263A': 'symbol', '20AC': 'currency', '34': 'digit' };
const samples = [
  ...Object.entries(SPECIAL_SAMPLES).map(([sample, name]) => ({ name, sample: hex(sample) })),
  ...[...readCldr('properties/scriptMetadata.txt').matchAll(/^(\w{4}); \d+; (\w+)/gm)].map(
    ([, name = '', sample = '']) => ({ name, sample: hex(sample) }),
  ),
  { name: 'Hrkt', sample: 0x30ab },
].filter(({ name }) => !['Jpan', 'Kore', 'Hanb', 'Zzzz'].includes(name));
const groupStarts = distinct(starts.map(({ elements }) => elements[0]!.primary));
const groupNames = groupStarts.slice(0, -1).map((start) => {
  const own = starts.filter(({ elements }) => elements[0]!.primary === start).map(({ codePoints }) => codePoints[1]);
  return samples
    .filter(({ sample }) => own.includes(sample))
    .map(({ name }) => name)
    .join(' ');
});

const plain = (primary: string): Spelled => ({ primary, secondary: COMMON_BYTE, tertiary: COMMON_BYTE, letterCase: 0 });
const kinds = ['tertiary ignorable', 'secondary ignorable', 'primary ignorable', 'variable'];
const positions = {
  ...Object.fromEntries(
    kinds.flatMap((kind) => [`first ${kind}`, `last ${kind}`]).map((name) => [name, positionOf(name)]),
  ),
  'first regular': positionOf('first regular'),
  // Languages rank their Han characters from here, so it has to move with those.
  'last regular': plain(startOf('HAN')),
  'first implicit': plain(han[0]!),
  'first trailing': positionOf('first trailing'),
};

const tailoring = {
  mappingsOf: (codePoint: number) => mappings.get(codePoint),
  insertions: [],
  joiners: joinersIn(mappings),
  settings: {},
};
writeGenerated('root', [
  constant('COMMON', elementOf(plain('')).weights),
  constant('LANDMARKS', {
    firstHan: primaries.get(han[0]!),
    firstUnassigned: primaries.get(startOf('unassigned'))! + 1,
    primaryEnd,
    firstAccent: secondaries.indexOf(firstAccent),
    tertiaryOnly: tertiaries.indexOf(tertiaryOnly),
  }),
  constant(
    'POSITIONS',
    Object.fromEntries(Object.entries(positions).map(([name, spelled]) => [name, elementOf(spelled).weights])),
  ),
  constant('HAN_RANGES', hanRanges),
  constant('GROUP_NAMES', groupNames),
  constant(
    'GROUP_STARTS',
    groupStarts.map((start) => primaries.get(start)),
  ),
  constant('ROOT', packTailoring(tailoring, [...mappings.keys()])),
]);
