// Holds the size budgets: what esbuild keeps of the built package for one import, minified and gzipped.

import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const BUDGETS = [
  { name: 'compare', from: 'alphadecimal', bytes: 2800 },
  { name: 'compare', from: 'alphadecimal/compare', bytes: 4500, isRequired: true },
  { name: 'sortKey', from: 'alphadecimal', bytes: 4000 },
  { name: 'sort', from: 'alphadecimal', bytes: 18_000 },
  { name: 'sortTree', from: 'alphadecimal', bytes: 19_800 },
  { name: 'createComparator', from: 'alphadecimal', bytes: 11_000 },
  { name: 'createSortKey', from: 'alphadecimal', bytes: 8500 },
  { name: 'sv', from: 'alphadecimal/collations', bytes: 45_000 },
  { name: 'sv', from: 'alphadecimal/collations/sv', bytes: 46_000, isRequired: true },
  { name: 'loadCollation', from: 'alphadecimal/collations/load', bytes: 8000 },
  { name: 'zh', from: 'alphadecimal/collations', bytes: 200_000 },
  ...['python', 'maven', 'gradle', 'rpm', 'apk', 'gem', 'composer', 'nuget', 'conda'].map((name) => ({
    name,
    from: 'alphadecimal/versions',
    bytes: 2000,
  })),
  { name: 'tag', from: 'alphadecimal/versions', bytes: 3100 },
  { name: 'parseVersion', from: 'alphadecimal/versions', bytes: 5200 },
  { name: 'newestVersion', from: 'alphadecimal/versions', bytes: 10_800 },
  { name: 'asDate', from: 'alphadecimal/by', bytes: 5400 },
  { name: 'asNumber', from: 'alphadecimal/by', bytes: 2500 },
  { name: 'asDuration', from: 'alphadecimal/by', bytes: 2500 },
  { name: 'asTitle', from: 'alphadecimal/by', bytes: 1300 },
  { name: 'asBytes', from: 'alphadecimal/by', bytes: 1800 },
  { name: 'asDigits', from: 'alphadecimal/by', bytes: 1600 },
];

const ENTRY = 'bundle/stdin.js';

/** It counts what is loaded at once, and not what a dynamic import fetches later. */
function bundledSize({ name, from, isRequired }) {
  const { outputFiles, metafile } = buildSync({
    stdin: {
      contents: isRequired ? `module.exports = require('${from}').${name};` : `export { ${name} } from '${from}';`,
      resolveDir: fileURLToPath(new URL('..', import.meta.url)),
    },
    // The project's own settings would lead from the package's name to the source.
    tsconfigRaw: {},
    bundle: true,
    splitting: true,
    outdir: 'bundle',
    metafile: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  const imports = metafile.outputs[ENTRY].imports.filter(({ kind }) => kind === 'import-statement');
  const loaded = [ENTRY, ...imports.map(({ path }) => path)].map((path) => resolve(path));
  const files = outputFiles.filter(({ path }) => loaded.includes(path));
  return files.reduce((sum, { contents }) => sum + gzipSync(contents, { level: 9 }).length, 0);
}

for (const budget of BUDGETS) {
  const { name, bytes, isRequired } = budget;
  const size = bundledSize(budget);
  console.log(
    `${name}${isRequired ? ', through require' : ''}: ${size} of ${bytes} bytes${size > bytes ? ', OVER BUDGET' : ''}`,
  );
  if (size > bytes) process.exitCode = 1;
}
