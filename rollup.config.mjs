import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';

const libraries = { index: 'src/index.ts', testing: 'src/testing.ts' };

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
    input: libraries,
    plugins: [dts()],
    output: [
      { dir: 'dist', entryFileNames: '[name].d.ts' },
      { dir: 'dist', entryFileNames: '[name].d.cts' },
    ],
  },
];
