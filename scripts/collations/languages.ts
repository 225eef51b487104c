// Writes each language's tailoring, built from its rules, and what `collationFor` needs to find it.

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { inherited, type CldrLocale, type Locales } from '../../src/collations/locales';
import { Builder } from '../../src/collations/rules/builder';
import { parseRules } from '../../src/collations/rules/parse';
import { rootTable } from '../../src/collations/tables/root';
import { CLDR, constant, elementsNamed, readXml, writeGenerated } from './files';
import { packTailoring } from './pack';

const LEFT_OUT = /^(search|emoji|unihan|private)/;
const TYPES_IN_TAGS: Record<string, string> = { phonebook: 'phonebk', traditional: 'trad', dictionary: 'dict' };

const tagOf = (id: string): string => (id === 'root' ? 'und' : id.toLowerCase().replaceAll('_', '-'));
const capitalized = (word: string): string => word.replace(/(?:^|-)(.)/g, (_, first: string) => first.toUpperCase());

interface RuleSet {
  /** The name that it is exported under. */
  name: string;
  rules: string;
}

const ids = readdirSync(join(CLDR, 'common/collation'))
  .map((file) => file.replace('.xml', ''))
  .sort();
const nameOf = (id: string): string => id.replace('POSIX', 'Posix').replaceAll('_', '');

function readLocale(id: string): CldrLocale<RuleSet> {
  const xml = readXml(`collation/${id}.xml`);
  const types: Record<string, RuleSet> = {};
  for (const { attributes, content } of elementsNamed('collation', xml)) {
    const { type = '', alt, draft } = attributes;
    // ICU leaves these drafts out too. It has the short forms of the Chinese orders, which follow the long ones here.
    const isDraft = draft === 'unconfirmed' || (draft === 'provisional' && type !== 'standard');
    if (isDraft || (alt && alt !== 'short')) continue;
    const rules = /<!\[CDATA\[([^]*?)\]\]>/.exec(content)?.[1] ?? '';
    types[TYPES_IN_TAGS[type] ?? type] = { name: nameOf(id) + (type === 'standard' ? '' : capitalized(type)), rules };
  }
  return { types, defaultType: elementsNamed('defaultCollation', xml)[0]?.content };
}

function readParents(): Record<string, string> {
  const lists = elementsNamed('parentLocales', readXml('supplemental/supplementalData.xml'));
  const pairs = lists
    .filter(({ attributes: { component } }) => !component || component === 'collations')
    .flatMap(({ attributes: { component }, content }) =>
      elementsNamed('parentLocale', content).flatMap(({ attributes: { parent = '', locales = '' } }) =>
        // Of the general parents, only the one for the Norwegian languages holds for collations.
        component || parent === 'no'
          ? locales.split(' ').map((id): [string, string] => [tagOf(id), tagOf(parent)])
          : [],
      ),
    );
  return Object.fromEntries(pairs);
}

const locales: Locales<RuleSet> = {
  byTag: Object.fromEntries(ids.map((id) => [tagOf(id), readLocale(id)])),
  parents: readParents(),
};
const isKnown = (tag: string): boolean => tag in locales.byTag || tag in locales.parents;

function rulesFor(tag: string): string {
  const [locale = '', type] = tag.toLowerCase().split('-u-co-');
  return inherited(locales, locale, type ?? 'standard')!.rules;
}

const tables = new Map<string, string>();
const statements: string[] = [];

/** Collations that have the same order share their table. */
function define({ name, rules }: RuleSet): void {
  const builder = new Builder(rootTable());
  parseRules(rules, builder, { mostInRanges: Infinity, rulesFor });
  const tailoring = builder.finish();
  const packed = JSON.stringify(packTailoring(tailoring, tailoring.codePoints));
  const isRoot = tailoring.codePoints.length + Object.keys(tailoring.settings).length === 0;
  if (!isRoot && !tables.has(packed)) {
    tables.set(packed, `${name}WeightTable`);
    statements.push(`const ${name}WeightTable: PackedTailoring = ${packed};`);
  }
  statements.push(
    `export const ${name} = /* @__PURE__ */ shipped('${name}'${isRoot ? '' : `, ${tables.get(packed)}`});`,
  );
}

const entries = ids.map((id) => {
  const { types, defaultType } = locales.byTag[tagOf(id)]!;
  const usual = { name: nameOf(id), rules: inherited(locales, tagOf(id))!.rules };
  const kept = Object.entries(types).filter(([type]) => !LEFT_OUT.test(type));
  define(usual);
  for (const [, source] of kept) if (source.name !== usual.name) define(source);
  // A language's own name is that of its usual order, even if it inherits that.
  const usualType = id.includes('_') ? undefined : (defaultType ?? 'standard');
  const names = {
    ...Object.fromEntries(kept.map(([type, { name }]) => [type, name])),
    ...(usualType && { [usualType]: usual.name }),
  };
  const members = Object.entries(names).map(([type, name]) => `${type}: '${name}'`);
  return `    '${tagOf(id)}': { types: { ${members.join(', ')} }${defaultType ? `, defaultType: '${defaultType}'` : ''} },`;
});
writeGenerated('languages', [
  "import { shipped } from '../collation';",
  "import type { PackedTailoring } from '../tables/packed-tailoring';",
  ...statements,
]);

const aliases = elementsNamed('languageAlias', readXml('supplemental/supplementalMetadata.xml'))
  .map(({ attributes: { type = '', replacement = '' } }) => [tagOf(type), tagOf(replacement)])
  .filter(
    ([alias = '', tag = '']) =>
      /^[a-z]+$/.test(alias) && !isKnown(alias) && isKnown(tag.split('-')[0]!) && !tag.startsWith('und'),
  );

const scriptsByRegion = elementsNamed('likelySubtag', readXml('supplemental/likelySubtags.xml')).flatMap(
  ({ attributes: { from = '', to = '' } }) => {
    const [language, script] = tagOf(to).split('-');
    return /^[a-z]+_[A-Z]{2}$/.test(from) && !from.startsWith('und') && isKnown(`${language}-${script}`)
      ? [[tagOf(from), `-${script}`]]
      : [];
  },
);

const record = (name: string, pairs: string[][]): string =>
  constant(`${name}: Record<string, string>`, Object.fromEntries(pairs));
writeGenerated('tags', [
  "import type { CollationName, Locales } from '../locales';",
  record('ALIASES', [...aliases, ['root', 'und']]),
  record('SCRIPTS_BY_REGION', scriptsByRegion),
  'export const createLocales = (): Locales<CollationName> => ({',
  `  parents: ${JSON.stringify(locales.parents)},`,
  '  byTag: {',
  ...entries,
  '  },',
  '});',
]);
