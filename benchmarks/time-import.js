// Prints the seconds that it takes to import a build and then to sort one list with it.
// usage: node time-import.js BUILD FILE [SCHEME]

import { readFileSync } from 'node:fs';

const [build, file, scheme] = process.argv.slice(2);
const list = JSON.parse(readFileSync(file, 'utf8'));

const start = process.hrtime.bigint();
const { sort } = await import(build);
const options = scheme ? { kind: (await import(new URL('versions.js', build)))[scheme] } : undefined;
const imported = process.hrtime.bigint();
sort(list, options);
const sorted = process.hrtime.bigint();

console.log(JSON.stringify({ importing: Number(imported - start) / 1e9, total: Number(sorted - start) / 1e9 }));
