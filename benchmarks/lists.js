// The lists to sort. `take(size)` gives the same shuffled items on every run, and never repeats a list to pad it.

import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { GENERATED } from './generated-lists.js';
import { createRandom, shuffled } from './random.js';

export const SIZE = 20_000;

const linesOf = (text) => shuffled(text.split(/\r\n?|\n/).filter(Boolean));
const snapshot = (name) => linesOf(String(gunzipSync(readFileSync(new URL(`data/${name}.gz`, import.meta.url)))));
const listOf = (name, items) => ({ name, take: (size = SIZE) => items.slice(0, size) });

/** Real packages. Only their dates are made up, as times within ten years. */
export function packageRows() {
  const { below } = createRandom();
  return snapshot('debian-packages.tsv').map((line) => {
    const [name, version, section, size] = line.split('\t');
    const date = new Date(Date.UTC(2016, 0, 1 + below(3650), 0, 0, below(86_400)));
    return { name, version, section, size: Number(size), date };
  });
}

export const packageFiles = () =>
  listOf(
    'Debian packages',
    packageRows().map(({ name }) => name),
  );
export const npmVersions = () => listOf('npm versions', snapshot('npm-versions.txt'));

export function fileLists() {
  return [packageFiles(), listOf('file names', snapshot('file-names.txt')), listOf('paths', snapshot('paths.txt'))];
}

export function generatedLists() {
  return Object.entries(GENERATED).map(([name, make]) => ({ name, take: (size = SIZE) => make(size) }));
}

export const cameraNames = () => generatedLists().find(({ name }) => name === 'camera');

/** All the lines of a user's file, unless a suite asks for fewer. */
export function listFromFile(file) {
  const lines = linesOf(readFileSync(file, 'utf8').replace(/^\ufeff/, ''));
  if (lines.length === 0) throw new Error(`${file} has no lines`);
  return { name: basename(file), take: (size = lines.length) => lines.slice(0, size) };
}
