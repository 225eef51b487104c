// A Rollup plugin that gives each collation an entry point of its own, such as `dist/collations/sv.js`. The source has
// them all in one generated file, whose bytes are pinned since stored keys depend on it. So the split happens here.

import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

const SOURCE = resolve('src/collations/generated/languages.ts');
const IMPORTER = resolve('src/collations/import-language.ts');
const SHIPPED = JSON.stringify(resolve('src/collations/collation.ts'));

/** A table that several languages have is copied into each of their files, unless it is longer than this. */
const LONGEST_COPIED = 10_000;

const text = readFileSync(SOURCE, 'utf8');
const pairsOf = (pattern) => new Map([...text.matchAll(pattern)].map(([, key, value]) => [key, value]));
const tables = pairsOf(/^const (\w+): PackedTailoring = (.*);$/gm);
const tableNames = pairsOf(/^export const \w+ = .* shipped\('(\w+)'(?:, (\w+))?\);$/gm);

export const LANGUAGES = [...tableNames.keys()];

function moduleOf(language) {
  const table = tableNames.get(language);
  const isImported = tables.get(table)?.length > LONGEST_COPIED;
  return `import { shipped } from ${SHIPPED};
${isImported ? `import table from '\0table:${table}';` : `const table = ${tables.get(table)};`}
export const ${language} = /* @__PURE__ */ shipped('${language}', table);
export default ${language};`;
}

/** Each import is spelled out, since Vite does not follow a template in the code of a dependency. */
const importerModule = () => `const FILES = {
${LANGUAGES.map((name) => `  ${name}: () => import('\0language:${name}'),`).join('\n')}
};
export const importLanguage = async (name) => (await FILES[name]())[name];`;

export function languageFiles() {
  return {
    name: 'language-files',
    options: (options) => ({
      ...options,
      input: {
        ...options.input,
        // It is built with the languages, so that it gives the very objects that they export.
        'load-collation': 'src/load-collation.ts',
        ...Object.fromEntries(LANGUAGES.map((name) => [`collations/${name}`, `\0language:${name}`])),
      },
    }),
    resolveId: (id) => (/^\0(language|table):/.test(id) ? id : null),
    load(id) {
      const [type, name] = id.slice(1).split(':');
      if (id === SOURCE) return LANGUAGES.map((each) => `export { ${each} } from '\0language:${each}';`).join('\n');
      if (id === IMPORTER) return importerModule();
      if (type === 'language') return moduleOf(name);
      return type === 'table' ? `export default ${tables.get(name)};` : null;
    },
    generateBundle({ format }) {
      const [types, code] = format === 'cjs' ? ['d.cts', 'cjs'] : ['d.ts', 'js'];
      for (const name of LANGUAGES) {
        const source = `export { ${name}, ${name} as default } from '../collations.${code}';\n`;
        this.emitFile({ type: 'asset', fileName: `collations/${name}.${types}`, source });
      }
    },
  };
}
