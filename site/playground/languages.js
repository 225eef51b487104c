// The collations that the playground offers, with their names in English.

/** For each collation, a function that fetches it. */
const LOADERS = Object.fromEntries(
  Object.entries(import.meta.glob('../../dist/collations/*.js', { import: 'default' })).map(([path, load]) => [
    /(\w+)\.js$/.exec(path)[1],
    load,
  ]),
);

const SETTINGS_OF_TYPES = {
  Phonebook: 'u-co-phonebk',
  Traditional: 'u-co-trad',
  Dictionary: 'u-co-dict',
  Posix: 'u-va-posix',
};

/** `deATPhonebook` has the locale `de-AT` and the type `Phonebook`. */
function split(collation) {
  const [, language, part, type] = /^([a-z]+)(Adlm|Arab|Cyrl|Hant|Latn|[A-Z]{2})?(.*)/.exec(collation);
  return { locale: [language === 'root' ? 'en' : language, part].filter(Boolean).join('-'), type };
}

/** The language tag of a collation, such as `de-AT-u-co-phonebk`. */
export function tagOf(collation) {
  const { locale, type } = split(collation);
  return type ? `${locale}-${SETTINGS_OF_TYPES[type] ?? `u-co-${type.toLowerCase()}`}` : locale;
}

const englishNames = new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' });

/** Chromium has no names for these languages. */
const RARE_NAMES = {
  aa: 'Afar',
  bal: 'Baluchi',
  blo: 'Anii',
  bo: 'Tibetan',
  cu: 'Church Slavic',
  dsb: 'Lower Sorbian',
  dz: 'Dzongkha',
  ff: 'Fula',
  hsb: 'Upper Sorbian',
  kl: 'Kalaallisut',
  lij: 'Ligurian',
  lkt: 'Lakota',
  se: 'Northern Sami',
  sgs: 'Samogitian',
  smn: 'Inari Sami',
  ssy: 'Saho',
  vo: 'Volapük',
  wae: 'Walser',
};

export function nameOf(collation) {
  if (collation === 'root') return 'No language';
  const { locale, type } = split(collation);
  const name = englishNames.of(locale).replace(/^[a-z]+/, (code) => RARE_NAMES[code] ?? code);
  return type ? `${name}, ${type.toLowerCase()}` : name;
}

export const COLLATIONS = Object.keys(LOADERS).sort((a, b) => nameOf(a).localeCompare(nameOf(b), 'en'));

export async function fetchCollation(collation) {
  try {
    return await LOADERS[collation]();
  } catch (cause) {
    // A browser does not try a failed import again until the page is reloaded.
    const remedy = 'Check your connection and reload the page, which keeps your list.';
    throw new Error(`The order of ${nameOf(collation)} could not be loaded. ${remedy}`, { cause });
  }
}
