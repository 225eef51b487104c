import { chmodSync } from 'node:fs';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';

const libraries = { index: 'src/index.ts', testing: 'src/testing.ts' };
const executable = { name: 'executable', writeBundle: () => chmodSync('dist/cli.js', 0o755) };

export default [
  {
    input: libraries,
    plugins: [typescript({ noEmitOnError: true })],
    output: [
      { dir: 'dist', format: 'es' },
      { dir: 'dist', format: 'cjs', entryFileNames: '[name].cjs' },
    ],
  },
  {
    input: { cli: 'src/cli/main.ts' },
    external: [/^node:/, 'alphadecimal'],
    plugins: [typescript({ noEmitOnError: true }), executable],
    output: { dir: 'dist', banner: '#!/usr/bin/env node', paths: { alphadecimal: './index.js' } },
  },
  {
    input: libraries,
    plugins: [dts()],
    output: [
      { dir: 'dist', entryFileNames: '[name].d.ts' },
      { dir: 'dist', entryFileNames: '[name].d.cts' },
    ],
  },
];
