// The pages of the manual, and the examples in them.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(__dirname, '../..');

export const read = (path) => readFileSync(join(ROOT, path), 'utf8');
export const filesIn = (directory, extension) =>
  readdirSync(join(ROOT, directory), { recursive: true })
    .filter((name) => name.endsWith(extension))
    .map((name) => join(directory, name));
export const captures = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);
export const blocksOf = (page, language) =>
  captures(read(page), new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm'));

export const PAGES = ['README.md', ...filesIn('docs', '.md')];
export const pagesWith = (language) => PAGES.filter((page) => blocksOf(page, language).length > 0);

/** People copy a single block of the README. On any other page, the blocks build on each other. Each has its name. */
export const programsIn = (language) =>
  pagesWith(language).flatMap((page) => {
    const blocks = blocksOf(page, language);
    return page === 'README.md'
      ? blocks.map((block, n) => [`block ${n + 1} of ${page}`, block])
      : [[page, blocks.join('')]];
  });
