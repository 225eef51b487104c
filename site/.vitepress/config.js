// The site is made of the README and the pages in docs/, as they stand in the repository.

import { readFileSync } from 'node:fs';
import hostedGit from 'hosted-git-info';
import { defineConfig } from 'vitepress';
import { extendMarkdown } from './markdown.js';

// GitHub Pages serves a project under the name of its repository.
const base = process.env.SITE_BASE ?? '/';

/** The web address of the repository, once package.json names one. */
function repositoryAddress() {
  const { repository } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
  const url = repository?.url ?? repository;
  return url && (hostedGit.fromUrl(url)?.browse() ?? url.replace(/^git\+/, ''));
}
const repository = repositoryAddress();

// The two functions for the search are sent to the browser as text, so each must stand alone.

/** A flag is a word of its own, so that `--paths` finds the command before all else that is about paths. */
const tokenize = (text) => [...(text.match(/[\p{L}\p{M}\p{N}]+/gu) ?? []), ...(text.match(/--\w[\w-]*/g) ?? [])];

/** The benchmarks name every feature and explain none. */
const boostDocument = (address) => (address.includes('/benchmarks.html') ? 0.001 : 1);

const pagesOf = (titles) => Object.entries(titles).map(([name, text]) => ({ text, link: `/docs/${name}` }));

export default defineConfig({
  title: 'alphadecimal',
  description: 'Natural-order sorting: img2 before img10',
  base,
  srcDir: '..',
  srcExclude: ['benchmarks/**', '__tests__/**', 'scripts/**'],
  rewrites: {
    'README.md': 'index.md',
    'site/playground/page.md': 'playground.md',
    'site/example-code.md': 'example-code.md',
  },
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  markdown: { attrs: { disable: true }, config: (markdown) => extendMarkdown(markdown, { base, repository }) },
  themeConfig: {
    search: { provider: 'local', options: { miniSearch: { options: { tokenize }, searchOptions: { boostDocument } } } },
    outline: [2, 3],
    nav: [
      { text: 'Playground', link: '/playground' },
      ...(repository ? [{ text: 'Repository', link: repository }] : []),
    ],
    sidebar: [
      {
        text: 'Start',
        items: [
          { text: 'Introduction', link: '/' },
          { text: 'Playground', link: '/playground' },
        ],
      },
      {
        text: 'Guides',
        items: [
          ...pagesOf({
            recipes: 'Recipes',
            versions: 'Versions',
            languages: 'Languages',
            by: 'Dates, amounts and titles',
            'sort-keys': 'Sort keys in a database',
            csv: 'CSV files',
            migrating: 'Moving from another sort',
          }),
          { text: 'Examples', link: '/examples/README' },
          { text: 'The code of the examples', link: '/example-code' },
        ],
      },
      {
        text: 'Reference',
        items: pagesOf({
          api: 'API',
          command: 'The command',
          order: 'The order',
          'key-format': 'The key format',
          benchmarks: 'Benchmarks',
        }),
      },
      {
        text: 'Project',
        items: [...pagesOf({ contributing: 'Contributing' }), { text: 'Changelog', link: '/CHANGELOG' }],
      },
    ],
  },
});
