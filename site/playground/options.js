// The playground's menus, and what a choice in them means: the options for `sort`, and the call that a user can copy.

import * as converters from '../../dist/by.js';
import * as versions from '../../dist/versions.js';
import { CHOICES } from '../../src/options/choices.ts';

const schemes = Object.fromEntries(Object.entries(versions).filter(([, value]) => typeof value !== 'function'));

/** For each language, a function that fetches its collation. */
const LOADERS = Object.fromEntries(
  Object.entries(import.meta.glob('../../dist/collations/*.js', { import: 'default' })).map(([path, load]) => [
    /(\w+)\.js$/.exec(path)[1],
    load,
  ]),
);

/** The values of each menu, default first. `asRank` is left out, since it needs a list of its own. */
export const MENUS = {
  ...CHOICES,
  kind: [...CHOICES.kind, ...Object.keys(schemes)],
  by: [undefined, ...Object.keys(converters).filter((name) => name !== 'asRank')],
  collation: [undefined, ...Object.keys(LOADERS)],
};

/** The entry point that a value is imported from, unless it is a plain string or boolean. */
function entryPointOf(name, value) {
  if (name === 'collation') return `alphadecimal/collations/${value}`;
  if (name === 'by') return 'alphadecimal/by';
  return name === 'kind' && value in schemes ? 'alphadecimal/versions' : undefined;
}

/** A value as it is written in a call. */
export const spelled = (name, value) => (entryPointOf(name, value) ? value : JSON.stringify(value));

export async function optionsFor({ collation, kind, by, ...rest }) {
  const alpha = collation ? await LOADERS[collation]() : rest.alpha;
  return { ...rest, alpha, kind: schemes[kind] ?? kind, by: converters[by] };
}

export function callFor(chosen) {
  const entries = Object.entries(chosen).filter(([name]) => name !== 'alpha' || !chosen.collation);
  const imported = entries.filter(([name, value]) => entryPointOf(name, value));
  const options = entries.map(([name, value]) => `${name === 'collation' ? 'alpha' : name}: ${spelled(name, value)}`);
  return [
    "import { sort } from 'alphadecimal';",
    ...imported.map(([name, value]) => `import { ${value} } from '${entryPointOf(name, value)}';`),
    `const sorted = sort(list${options.length > 0 ? `, { ${options.join(', ')} }` : ''});`,
  ].join('\n');
}

const SETTINGS_OF_TYPES = {
  Phonebook: 'u-co-phonebk',
  Traditional: 'u-co-trad',
  Dictionary: 'u-co-dict',
  Posix: 'u-va-posix',
};

/** The language tag of a collation: `deATPhonebook` is `de-AT-u-co-phonebk`. */
export function tagOf(name) {
  const [, language, part, type] = /^([a-z]+)(Adlm|Arab|Cyrl|Hant|Latn|[A-Z]{2})?(.*)/.exec(name);
  const setting = SETTINGS_OF_TYPES[type] ?? (type && `u-co-${type.toLowerCase()}`);
  return [language === 'root' ? 'en' : language, part, setting].filter(Boolean).join('-');
}
