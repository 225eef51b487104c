// What the site adds to the Markdown of the manual, which has to read well in the repository too.

import { readFileSync } from 'node:fs';

/** Gives each cell the name of its column, which a narrow screen shows in place of the table's head. */
function labelCells({ tokens }) {
  let names = [];
  let column = 0;
  tokens.forEach((token, n) => {
    if (token.type === 'table_open') names = [];
    if (token.type === 'tr_open') column = 0;
    if (token.type === 'th_open') names.push(tokens[n + 1].content.replaceAll('`', ''));
    if (token.type === 'td_open') token.attrSet('data-column', names[column++]);
  });
}

const inlineTokens = (tokens, wanted) =>
  tokens.flatMap(({ children }) => children ?? []).filter(({ type }) => type === wanted);

/** The README is the site's first page, under another name. */
function linkToFirstPage({ tokens }) {
  for (const link of inlineTokens(tokens, 'link_open')) {
    link.attrSet('href', link.attrGet('href').replace(/^\.\.\/README\.md/, '../index.md'));
  }
}

/** In a `console` block, only the commands are copied or selected, and not the prompts or the output. */
function renderConsole(markdown) {
  const renderFence = markdown.renderer.rules.fence;
  markdown.renderer.rules.fence = (tokens, n, ...rest) => {
    if (tokens[n].info !== 'console') return renderFence(tokens, n, ...rest);
    const uncopied = (text) => `<span class="vp-copy-ignore">${markdown.utils.escapeHtml(text)}</span>`;
    const lines = tokens[n].content
      .match(/.*\n/g)
      .map((line) =>
        line.startsWith('$ ') ? uncopied('$ ') + markdown.utils.escapeHtml(line.slice(2)) : uncopied(line),
      );
    const button = '<button title="Copy Code" class="copy"></button><span class="lang">console</span>';
    return `<div class="language-console">${button}<pre v-pre tabindex="0"><code>${lines.join('')}</code></pre></div>`;
  };
}

/** Gives each flag in code a class, so that the style sheet can keep a line from breaking after its dashes. */
function labelFlags({ renderer: { rules } }) {
  for (const name of ['fence', 'code_inline']) {
    const render = rules[name];
    rules[name] = (...args) => render(...args).replace(/(?<=[>\s])--?[a-z][\w-]*/gi, '<span class="flag">$&</span>');
  }
}

/** As an image, the chart could only follow the theme of the system. As part of the page, it follows that of the site. */
function inlineChart(markdown) {
  const svg = readFileSync(new URL('../../docs/benchmarks.svg', import.meta.url), 'utf8');
  const renderImage = markdown.renderer.rules.image;
  markdown.renderer.rules.image = (tokens, n, ...rest) => {
    if (!tokens[n].attrGet('src').endsWith('benchmarks.svg')) return renderImage(tokens, n, ...rest);
    const label = markdown.utils.escapeHtml(tokens[n].content);
    return svg.replace(/<style>[^]*<\/style>/, '').replace('<svg', `<svg class="chart" aria-label="${label}"`);
  };
}

/** Commands that start with `npm ci` are for a clone, so the site puts the line that makes one before them. */
function showHowToClone({ tokens }, repository) {
  for (const block of tokens.filter(({ info, content }) => info === 'sh' && content.startsWith('npm ci'))) {
    block.content = `git clone ${repository} alphadecimal && cd alphadecimal\n${block.content}`;
  }
}

/** The package ships without the examples, so the manual only names them. Here such a name leads to its code. */
function linkExamples(markdown, base) {
  const page = readFileSync(new URL('../example-code.md', import.meta.url), 'utf8');
  const paths = [...page.matchAll(/^#+ (examples\/.*)/gm)].map(([, path]) => path);
  const renderCode = markdown.renderer.rules.code_inline;
  markdown.renderer.rules.code_inline = (tokens, n, ...rest) => {
    const [path] = tokens[n].content.split(' ');
    const code = renderCode(tokens, n, ...rest);
    return paths.includes(path) ? `<a href="${base}example-code.html#${path.replace(/\W/g, '-')}">${code}</a>` : code;
  };
}

export function extendMarkdown(markdown, { base, repository }) {
  markdown.core.ruler.push('label-cells', labelCells);
  markdown.core.ruler.push('link-to-first-page', linkToFirstPage);
  if (repository) markdown.core.ruler.push('show-how-to-clone', (state) => showHowToClone(state, repository));
  renderConsole(markdown);
  labelFlags(markdown);
  inlineChart(markdown);
  linkExamples(markdown, base);
}
