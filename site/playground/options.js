// The playground's menus, and what a choice in them means: the sorted list, and the call that a user can copy.

import * as converters from '../../dist/by.js';
import { createSortKey, sort, sortTree } from '../../dist/index.js';
import * as versions from '../../dist/versions.js';
import { CHOICES } from '../../src/options/choices.ts';
import { COLLATIONS, fetchCollation, nameOf, tagOf } from './languages.js';

const schemes = Object.fromEntries(Object.entries(versions).filter(([, value]) => typeof value !== 'function'));

/** The values of each menu, default first. `asRank` is left out, since it needs a list of its own. */
export const MENUS = {
  ...CHOICES,
  kind: [...CHOICES.kind, ...Object.keys(schemes)],
  tree: [false, true],
  by: [undefined, ...Object.keys(converters).filter((name) => name !== 'asRank')],
  order: [undefined, 'dmy', 'mdy', 'ymd'],
  collation: [undefined, ...COLLATIONS],
};

/** The entry point that a value is imported from, unless it is a plain string or boolean. */
function entryPointOf(name, value) {
  if (name === 'collation') return `alphadecimal/collations/${value}`;
  if (name === 'by') return 'alphadecimal/by';
  return name === 'kind' && value in schemes ? 'alphadecimal/versions' : undefined;
}

/** A value as it is written in a call. */
const spelled = (name, value) => (entryPointOf(name, value) ? value : JSON.stringify(value));

/** A value as its menu shows it. */
export function shown(name, value) {
  if (value === undefined) return 'none';
  return name === 'collation' ? `${nameOf(value)} (${value})` : spelled(name, value);
}

/** The functions for `by` that give no text, each with the controls that it reads. */
const CONTROLS_OF_CONVERTERS = {
  asNumber: ['decimal'],
  asBytes: ['decimal'],
  asDuration: ['decimal'],
  asDate: ['order', 'locale', 'collation'],
};
const FOR_ANY_VALUE = ['by', 'descending', 'nulls', 'tree', 'directories'];

/** Tells whether a control can change the order, given the function that is chosen for `by`. */
export function inEffect(name, by) {
  const ofConverter = CONTROLS_OF_CONVERTERS[by];
  return ofConverter ? [...FOR_ANY_VALUE, ...ofConverter].includes(name) : name !== 'order';
}

/** Splits what was chosen into the options of the function in `by`, and those of the sort. */
function divide({ tree, order, ...ofSort }) {
  const { by, decimal, collation, locale = collation && tagOf(collation) } = ofSort;
  const given = (options) => Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
  if (CONTROLS_OF_CONVERTERS[by]?.includes('decimal')) {
    return { tree, ofBy: given({ decimal }), ofSort: given({ ...ofSort, decimal: undefined }) };
  }
  return { tree, ofBy: by === 'asDate' ? given({ order, locale: ifItHasDates(locale) }) : {}, ofSort };
}

function ifItHasDates(locale) {
  try {
    return Intl.DateTimeFormat.supportedLocalesOf(locale ?? []).length > 0 ? locale : undefined;
  } catch {
    // The sort says what is wrong with the tag.
    return undefined;
  }
}

/** The library knows nothing of some controls, so their clashes are found here. */
function checkControls({ tree, kind, alpha, collation }) {
  if (alpha && collation) throw new Error(`Option alpha: "${alpha}" cannot go with collation: ${collation}`);
  if (tree && kind && kind !== 'path')
    throw new Error(`Option tree: true cannot go with kind: ${spelled('kind', kind)}`);
}

/** A list that has no one newest version can still be sorted, so that error is given as a `problem`. */
function newestIn(list, kind) {
  try {
    return { label: versions.newestVersion(list, { kind }) };
  } catch ({ message }) {
    return { problem: message };
  }
}

/**
 * Gives the sorted list, a function for its keys if the options allow any, and the newest item if they are versions. An
 * error speaks of the controls.
 */
export async function sortList(list, chosen) {
  checkControls(chosen);
  const alpha = chosen.collation ? await fetchCollation(chosen.collation) : chosen.alpha;
  try {
    const { tree, ofBy, ofSort } = divide(chosen);
    const by = ofSort.by && ((text) => converters[ofSort.by](text, ofBy));
    const options = { ...ofSort, collation: undefined, alpha, by, kind: schemes[ofSort.kind] ?? ofSort.kind };
    const hasKeys = !tree && !by && !options.locale;
    const hasVersions = !by && chosen.kind && chosen.kind !== 'path';
    return {
      sorted: (tree ? sortTree : sort)(list, options),
      keyOf: hasKeys && createSortKey({ ...options, descending: undefined, nulls: undefined }),
      newest: hasVersions && newestIn(list, options.kind),
    };
  } catch (cause) {
    const message = cause.message
      .replace(`alpha: ${chosen.collation}`, `collation: ${chosen.collation}`)
      .replace(/^asDate needs .*? to read/, 'Choose the order of day and month in the control "order", to read');
    throw new Error(message, { cause });
  }
}

export function callFor(list, chosen, { newest }) {
  const { tree, ofBy, ofSort } = divide(chosen);
  const objectOf = (members) => (members.length > 0 ? `, { ${members.join(', ')} }` : '');
  const ofConverter = objectOf(Object.entries(ofBy).map(([name, value]) => `${name}: ${JSON.stringify(value)}`));
  const members = Object.entries(ofSort).map(([name, value]) => {
    if (name === 'by' && ofConverter) return `by: (text) => ${value}(text${ofConverter})`;
    return `${name === 'collation' ? 'alpha' : name}: ${spelled(name, value)}`;
  });
  const sorter = tree ? 'sortTree' : 'sort';
  const showsNewest = newest && !newest.problem;
  const imports = { alphadecimal: [sorter], ...(showsNewest && { 'alphadecimal/versions': ['newestVersion'] }) };
  for (const [name, value] of Object.entries(ofSort)) {
    if (entryPointOf(name, value)) (imports[entryPointOf(name, value)] ??= []).push(value);
  }
  return [
    ...Object.entries(imports).map(([from, names]) => `import { ${names.join(', ')} } from '${from}';`),
    `const list = [${list.map((item) => JSON.stringify(item)).join(', ')}];`,
    `const sorted = ${sorter}(list${objectOf(members)});`,
    'console.log(sorted);',
    ...(showsNewest ? [`console.log(newestVersion(list, { kind: ${spelled('kind', chosen.kind)} }));`] : []),
  ].join('\n');
}
