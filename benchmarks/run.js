// usage: npm run bench -- [SUITE... | all] [--file LINES.txt] [--against COMMIT] [--write]

import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { format, resolveConfig } from 'prettier';
import { chromium } from './chromium.js';
import { command, large } from './command.js';
import { listFromFile } from './lists.js';
import { localPath } from './measure.js';
import { names } from './names.js';
import { release } from './release.js';
import { allocation, keys, memory } from './space.js';
import {
  camera,
  first,
  firstLanguages,
  generated,
  languages,
  ordered,
  real,
  schemes,
  scripts,
  short,
  tables,
  tags,
  trees,
  versions,
  warming,
} from './speed.js';

const machine = () =>
  `${cpus()[0].model}, ${availableParallelism()} cores, ${process.platform}, Node ${process.versions.node}.`;

const TAKE_ANY_LIST = { names, real, first, warming, short, ordered, tags, trees, allocation, memory, keys, command };
const SUITES = {
  machine,
  ...TAKE_ANY_LIST,
  camera,
  scripts,
  chromium,
  tables,
  schemes,
  versions,
  languages,
  firstLanguages,
  generated,
  large,
};
const PAGE = localPath('../docs/benchmarks.md');

/** Replaces what stands between a suite's markers on the benchmark page. */
async function publish(suite, markdown) {
  const markers = new RegExp(`(<!-- ${suite} -->)[^]*?(<!-- end -->)`);
  const page = readFileSync(PAGE, 'utf8').replace(markers, (_, start, end) => `${start}\n\n${markdown}\n\n${end}`);
  writeFileSync(PAGE, await format(page, { ...(await resolveConfig(PAGE)), filepath: PAGE }));
}

async function main() {
  const options = { file: { type: 'string' }, against: { type: 'string' }, write: { type: 'boolean' } };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const chosen = positionals.includes('all') ? Object.keys(SUITES) : positionals;
  const unknown = chosen.find((suite) => !Object.hasOwn(SUITES, suite));
  if (unknown) throw new Error(`Unknown suite "${unknown}". The suites are all, ${Object.keys(SUITES).join(', ')}`);
  if (values.file && values.write) throw new Error('--write is for the built-in lists, so it cannot go with --file');

  const withOwnLists = values.file && chosen.find((suite) => !TAKE_ANY_LIST[suite]);
  if (withOwnLists) throw new Error(`The suite "${withOwnLists}" has its own lists, so it cannot go with --file`);

  const lists = values.file ? [listFromFile(values.file)] : undefined;
  if (values.against) console.log(await format(release(values.against), { parser: 'markdown' }));
  for (const suite of chosen.length > 0 || values.against ? chosen : ['names']) {
    const result = await SUITES[suite](lists);
    const { markdown = result, svg } = result;
    console.log(`## ${suite}\n\n${await format(markdown, { parser: 'markdown' })}`);
    if (!values.write) continue;
    await publish(suite, markdown);
    if (svg) writeFileSync(localPath('../docs/benchmarks.svg'), svg);
  }
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
