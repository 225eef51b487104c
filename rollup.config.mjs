import { chmodSync } from 'node:fs';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';

const LIBRARIES = ['index', 'by', 'collations', 'versions', 'testing'];

const compiler = (tsconfig) => typescript({ tsconfig, noEmitOnError: true, sourceMap: true, inlineSources: true });
const executable = { name: 'executable', writeBundle: () => chmodSync('dist/cli.js', 0o755) };

const ES = { dir: 'dist', format: 'es', sourcemap: true };
const COMMON_JS = { ...ES, format: 'cjs', entryFileNames: '[name].cjs' };

export default [
  // Each is built apart, so that it is one file that a page can load with no bundler.
  ...LIBRARIES.map((name) => ({
    input: `src/${name}.ts`,
    plugins: [compiler('tsconfig.library.json')],
    output: [ES, COMMON_JS],
  })),
  {
    // The table of choices is for the playground, and is no entry point of the package.
    input: { cli: 'src/cli/main.ts', choices: 'src/options/choices.ts' },
    external: [/^node:/, /^alphadecimal/],
    plugins: [compiler('tsconfig.json'), executable],
    output: {
      ...ES,
      banner: ({ name }) => (name === 'cli' ? '#!/usr/bin/env node' : ''),
      paths: {
        alphadecimal: './index.js',
        'alphadecimal/by': './by.js',
        'alphadecimal/collations': './collations.js',
        'alphadecimal/versions': './versions.js',
      },
    },
  },
  // The types are built apart too: a shared chunk would be an ES module, which the CommonJS types cannot import.
  ...LIBRARIES.map((name) => ({
    input: `src/${name}.ts`,
    plugins: [dts()],
    output: [
      { dir: 'dist', entryFileNames: '[name].d.ts' },
      { dir: 'dist', entryFileNames: '[name].d.cts' },
    ],
  })),
];
