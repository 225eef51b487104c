// Holds the size budget: what a bundler keeps of the built package, minified and gzipped.

import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { rollup } from 'rollup';
import { minify } from 'terser';

const BUDGETS = [
  { exports: '{ compare }', bytes: 2000 },
  { exports: '*', bytes: 9000 },
];

const library = fileURLToPath(new URL('../dist/index.js', import.meta.url));

async function bundledSize(exports) {
  const entry = {
    name: 'entry',
    resolveId: (id) => id,
    load: (id) => (id === 'entry' ? `export ${exports} from ${JSON.stringify(library)};` : null),
  };
  const bundle = await rollup({ input: 'entry', plugins: [entry] });
  const { output } = await bundle.generate({ format: 'es' });
  const { code } = await minify(output[0].code, { module: true });
  return gzipSync(code, { level: 9 }).length;
}

for (const { exports, bytes } of BUDGETS) {
  const size = await bundledSize(exports);
  console.log(`export ${exports}: ${size} of ${bytes} bytes${size > bytes ? ', OVER BUDGET' : ''}`);
  if (size > bytes) process.exitCode = 1;
}
