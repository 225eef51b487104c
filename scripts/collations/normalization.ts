// Writes the tables for NFD. CLDR does not carry them, so they are read off an engine with the same version of Unicode.

import assert from 'node:assert/strict';
import { constant, writeGenerated } from './files';
import { packLookup } from './pack';

assert.equal(process.versions.unicode, '17.0', 'CLDR 48 goes with Unicode 17, so use a Node that has that');

const codePointsOf = (text: string): number[] => [...text].map((character) => character.codePointAt(0)!);
const isSwapped = (first: string, second: string): boolean => (first + second).normalize('NFD') !== first + second;

const characters = Array.from({ length: 0x110000 }, (_, codePoint) => String.fromCodePoint(codePoint));
const composed = characters.filter(
  (character) => character.normalize('NFD') !== character && !/[가-힣]/.test(character),
);

// U+0334 has the lowest class, and U+0345 the highest.
const marks = characters
  .filter((character) => character.normalize('NFD') === character)
  .filter((character) => isSwapped(character, '\u0334') || isSwapped('\u0345', character))
  .sort((a, b) => Number(isSwapped(a, b)) - Number(isSwapped(b, a)));
let rank = 1;
const classes = marks.map((mark, n): [number, number[]] => [
  mark.codePointAt(0)!,
  [n > 0 && isSwapped(mark, marks[n - 1]!) ? ++rank : rank],
]);

const decompositions = new Map(
  composed.map((character) => [character.codePointAt(0)!, codePointsOf(character.normalize('NFD'))]),
);
writeGenerated('normalization', [
  constant('DECOMPOSITIONS', packLookup(decompositions)),
  constant('MARK_CLASSES', packLookup(new Map(classes))),
]);
