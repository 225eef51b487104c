// The build is neither minified nor mapped: it keeps the names and comments of the source, so a stack trace leads to
// them.

import { chmodSync, rmSync } from 'node:fs';
import commonjs from '@rollup/plugin-commonjs';
import json from '@rollup/plugin-json';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';
import { bundledLicences } from './scripts/bundled-licences.js';
import { inlineNumbers } from './scripts/inline-numbers.js';
import { languageFiles } from './scripts/language-files.js';

const LIBRARIES = ['index', 'compare', 'by', 'collations', 'versions', 'testing'];

/** The command imports these from beside itself. */
const FILES_OF_ENTRY_POINTS = {
  alphadecimal: './index.js',
  'alphadecimal/collations/load': './load-collation.js',
  'alphadecimal/versions': './versions.js',
};

const compiler = (tsconfig) => typescript({ tsconfig, noEmitOnError: true, sourceMap: false });
const executable = { name: 'executable', writeBundle: () => chmodSync('dist/cli.js', 0o755) };

const outputOf = (format, ending) => ({
  dir: 'dist',
  format,
  exports: 'named',
  entryFileNames: `[name].${ending}`,
  chunkFileNames: ({ name }) => `shared/${name.replace(/^.*[_:]/, '')}.${ending}`,
  hoistTransitiveImports: false,
  dynamicImportInCjs: false,
});

rmSync('dist', { recursive: true, force: true });

export default [
  // Each is built apart, so that all but the collations are one file that a page can load with no bundler.
  ...LIBRARIES.map((name) => ({
    input: { [name]: `src/${name}.ts` },
    plugins: [name === 'collations' && languageFiles(), compiler('tsconfig.library.json'), inlineNumbers],
    output: [outputOf('es', 'js'), outputOf('cjs', 'cjs')],
  })),
  {
    input: { cli: 'src/cli/main.ts' },
    external: [/^node:/, /^alphadecimal/],
    // Users install no dependencies, so the libraries of the command are bundled.
    plugins: [
      compiler('tsconfig.json'),
      nodeResolve({ exportConditions: ['node'] }),
      commonjs(),
      json({ compact: true }),
      bundledLicences('cli/LICENSES.txt'),
      executable,
    ],
    output: {
      ...outputOf('es', 'js'),
      banner: ({ isEntry }) => (isEntry ? '#!/usr/bin/env node' : ''),
      chunkFileNames: 'cli/[name].js',
      // The tables of East Asia are loaded only for --encoding. Without this, they would import the command itself.
      manualChunks: (id) => (/@exodus.bytes.fallback.encoding\.js/.test(id) ? 'decoder' : undefined),
      paths: (id) => FILES_OF_ENTRY_POINTS[id] ?? id,
    },
  },
  // The types are built apart too: a shared chunk would be an ES module, which the CommonJS types cannot import.
  ...[...LIBRARIES, 'load-collation'].map((name) => ({
    input: `src/${name}.ts`,
    plugins: [dts()],
    output: [
      { dir: 'dist', entryFileNames: '[name].d.ts' },
      { dir: 'dist', entryFileNames: '[name].d.cts' },
    ],
  })),
];
