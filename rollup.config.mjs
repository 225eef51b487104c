import { chmodSync } from 'node:fs';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';

// Each is built apart, so that it is one file that a page can load with no bundler.
const libraries = ['index', 'by', 'testing'].map((name) => ({ [name]: `src/${name}.ts` }));
const executable = { name: 'executable', writeBundle: () => chmodSync('dist/cli.js', 0o755) };

export default [
  ...libraries.map((input) => ({
    input,
    plugins: [typescript({ noEmitOnError: true })],
    output: [
      { dir: 'dist', format: 'es' },
      { dir: 'dist', format: 'cjs', entryFileNames: '[name].cjs' },
    ],
  })),
  {
    input: { cli: 'src/cli/main.ts' },
    external: [/^node:/, /^alphadecimal/],
    plugins: [typescript({ noEmitOnError: true }), executable],
    output: {
      dir: 'dist',
      banner: '#!/usr/bin/env node',
      paths: { alphadecimal: './index.js', 'alphadecimal/by': './by.js' },
    },
  },
  ...libraries.map((input) => ({
    input,
    plugins: [dts()],
    output: [
      { dir: 'dist', entryFileNames: '[name].d.ts' },
      { dir: 'dist', entryFileNames: '[name].d.cts' },
    ],
  })),
];
