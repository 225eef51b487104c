// The site is made of the README and the pages in docs/, as they stand in the repository.

import { defineConfig } from 'vitepress';
import { extendMarkdown } from './markdown.js';

// GitHub Pages serves a project under the name of its repository.
const base = process.env.SITE_BASE ?? '/';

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
  markdown: { attrs: { disable: true }, config: (markdown) => extendMarkdown(markdown, base) },
  themeConfig: {
    search: { provider: 'local' },
    outline: [2, 3],
    nav: [{ text: 'Playground', link: '/playground' }],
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
