// The Unicode Collation Algorithm as UTS #10 states it, step by step, with no thought for speed. It shares only the
// tables with src/, and gives what the reference takes for a collator.

import { createReordering, groupNamed, groupStart, isUnassigned } from '../../src/collations/tables/groups';

const codePointsOf = (text) => [...text].map((character) => character.codePointAt(0));
const textOf = (codePoints) => String.fromCodePoint(...codePoints);

/** The engine tells the combining classes only through the order that it puts marks in. */
const swaps = (first, second) => textOf([first, second]).normalize('NFD') !== textOf([first, second]);
const isNonStarter = (codePoint) => swaps(codePoint, 0x334) || swaps(0x345, codePoint);

/** S1 and S2. */
function elementsOf(text, table) {
  const rest = codePointsOf(text.normalize('NFD'));
  const elements = [];
  let done = [];
  while (rest.length > 0) {
    const find = ([first, ...after]) =>
      table
        .mappingsOf(first)
        .find((mapping) => String(mapping.after) === String(after) && textOf(done).endsWith(textOf(mapping.before)));

    // S2.1: the longest initial substring that has a match.
    let length = rest.length;
    while (!find(rest.slice(0, length))) length--;
    const substring = rest.splice(0, length);

    // S2.1.1 to S2.1.3: each non-starter that follows it, is not blocked, and makes a longer match.
    for (let n = 0; n < rest.length && isNonStarter(rest[n]);) {
      const isBlocked = n > 0 && !swaps(rest[n], rest[n - 1]);
      if (!isBlocked && find([...substring, rest[n]])) substring.push(...rest.splice(n, 1));
      else n++;
    }

    // S2.2 and S2.4.
    elements.push(...find(substring).elements);
    done = [...done, ...substring];
  }
  return elements;
}

/** S2.3, with the option "shifted". The fourth level of all else is above every primary weight. */
function weighed(elements, table) {
  const { isShifted, maxVariable } = table.settings;
  const ofGroups = createReordering(table);
  // Unassigned characters stand just before the group that follows `others`.
  const { reorder } = table.settings;
  const next = reorder.includes('others') && reorder[reorder.indexOf('others') + 1];
  const reordered = (primary) =>
    next && isUnassigned(table, primary)
      ? ofGroups(groupStart(table, groupNamed(next))) + primary / 1e7
      : ofGroups(primary);
  const isVariable = (primary) =>
    isShifted && primary >= groupStart(table, 0) && primary < groupStart(table, groupNamed(maxVariable) + 1);
  let followsVariable = false;
  return elements.map(({ weights: [primary, secondary, tertiary, quaternary], letterCase }) => {
    if (primary) followsVariable = isVariable(primary);
    if (followsVariable) return { primary: 0, secondary: 0, tertiary: 0, quaternary: primary && reordered(primary) };
    return { primary: reordered(primary), secondary, tertiary, quaternary: tertiary && 1e9 + quaternary, letterCase };
  });
}

/** S3, with the settings for case that UTS #35 adds. */
function sortKeyOf(text, table, settings) {
  const { strength, isBackwards, hasCaseLevel, caseFirst } = settings;
  const elements = weighed(elementsOf(text, table), table);
  const level = (weightOf) => elements.map(weightOf).filter(Boolean);
  const caseOf = ({ letterCase }) => (caseFirst === 'upper' ? 3 - letterCase : 1 + letterCase);
  const caseLeads = caseFirst !== 'off' && !hasCaseLevel;
  const tertiaryOf = (element) =>
    element.tertiary && element.tertiary + (caseLeads ? 1e6 * (element.secondary ? caseOf(element) : 3) : 0);

  const secondaries = level(({ secondary }) => secondary);
  return [
    level(({ primary }) => primary),
    strength >= 2 ? (isBackwards ? secondaries.reverse() : secondaries) : [],
    hasCaseLevel ? level((element) => (strength === 1 ? element.primary : element.secondary) && caseOf(element)) : [],
    strength >= 3 ? level(tertiaryOf) : [],
    strength >= 4 ? level(({ quaternary }) => quaternary) : [],
    strength >= 5 ? codePointsOf(text.normalize('NFD')) : [],
  ].flatMap((weights) => [...weights, -1]);
}

export function twinOf(collation) {
  const table = collation.getTable();
  function comparatorWith(settings) {
    const keys = new Map();
    const keyOf = (text) => keys.get(text) ?? keys.set(text, sortKeyOf(text, table, settings)).get(text);
    // S4.
    return (a, b) => keyOf(a).reduce((order, weight, n) => order || weight - keyOf(b)[n], 0);
  }
  return { compare: comparatorWith(table.settings), compareBase: comparatorWith({ strength: 1 }) };
}
