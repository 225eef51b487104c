// The settings that rules give in brackets, such as `[strength 1]`.

import { groupNamed, OTHERS, SPECIAL_GROUPS } from '../tables/groups';
import type { CollationSettings } from '../tables/table';

type Choices = Record<string, Partial<CollationSettings>>;

const choicesOf = (
  values: string[],
  toSettings: (value: string, index: number) => Partial<CollationSettings>,
): Choices => Object.fromEntries(values.map((value, index) => [value, toSettings(value, index)]));

const createChoices = (): Record<string, Choices> => ({
  strength: choicesOf([...'1234I'], (_, index) => ({ strength: index + 1 })),
  alternate: { 'non-ignorable': { isShifted: false }, shifted: { isShifted: true } },
  maxVariable: choicesOf(SPECIAL_GROUPS.slice(0, -1), (maxVariable) => ({ maxVariable })),
  backwards: { 2: { isBackwards: true } },
  caseLevel: { on: { hasCaseLevel: true }, off: { hasCaseLevel: false } },
  caseFirst: { off: { caseFirst: 'off' }, lower: { caseFirst: 'lower' }, upper: { caseFirst: 'upper' } },
  // Text is always normalized, and numbers always compare by value.
  normalization: { on: {}, off: {} },
  numericOrdering: { on: {}, off: {} },
});

export function parseSetting(
  name: string,
  words: string[],
  fail: (problem: string) => never,
): Partial<CollationSettings> {
  if (name === 'reorder') return { reorder: parseReorder(words, fail) };
  const all = new Map(Object.entries(createChoices()));
  const choices = all.get(name) ?? fail(`unknown setting. The settings are ${[...all.keys()].join(', ')} and reorder`);
  const chosen = new Map(Object.entries(choices)).get(words.join(' '));
  return chosen ?? fail(`${name} takes ${Object.keys(choices).join(' or ')}`);
}

function parseReorder(words: string[], fail: (problem: string) => never): string[] {
  const seen = new Set<number>();
  return words.map((word) => {
    const lower = word.toLowerCase().replace(/^zzzz$/, OTHERS);
    const name = [...SPECIAL_GROUPS, OTHERS].includes(lower)
      ? lower
      : lower.replace(/./, (first) => first.toUpperCase());
    const group = groupNamed(name);
    if (group < 0 && name !== OTHERS)
      fail(`${word} is neither a script such as Latn, nor one of ${SPECIAL_GROUPS.join(', ')} and others`);
    if (seen.has(group)) fail(`${word} is named twice, or sorts with a script that is named before it`);
    seen.add(group);
    return name;
  });
}
