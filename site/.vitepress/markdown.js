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

/** Gives each flag a class, so that the style sheet can keep a line from breaking after its dashes. */
function labelFlags({ tokens }) {
  for (const code of inlineTokens(tokens, 'code_inline')) {
    if (/^--?[\w-]+( \S+)?$/.test(code.content)) code.attrSet('class', 'flag');
  }
}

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

export function extendMarkdown(markdown, base) {
  markdown.core.ruler.push('label-cells', labelCells);
  markdown.core.ruler.push('label-flags', labelFlags);
  markdown.core.ruler.push('link-to-first-page', linkToFirstPage);
  renderConsole(markdown);
  linkExamples(markdown, base);
}
