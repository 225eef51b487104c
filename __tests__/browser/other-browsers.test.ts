// What is most likely to differ between browsers, in Firefox and in WebKit.

import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { blocksOf, captures, ROOT } from '../support/pages';
import { BROWSERS, CONTROL, launch, until } from '../support/webdriver';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

const server = createServer(({ url }, response) => {
  const path = join(ROOT, 'site/.vitepress/dist', url.replace(/\/$/, '/index.html'));
  if (!existsSync(path)) return response.writeHead(404).end();
  response
    .writeHead(200, { 'content-type': TYPES[extname(path)] ?? 'application/octet-stream' })
    .end(readFileSync(path));
});
beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => server.close().closeAllConnections());

describe.each(Object.keys(BROWSERS))('%s', (name) => {
  let browser;
  beforeAll(async () => (browser = await launch(BROWSERS[name])));
  afterAll(() => browser?.quit());

  async function open(path) {
    await browser.goTo(`http://127.0.0.1:${server.address().port}/${path}`);
    // Buttons do nothing until the page has come alive.
    await until(() => browser.evaluate(`Boolean(document.querySelector('#app').__vue_app__)`));
  }
  async function listText() {
    await browser.find('#ours li');
    return browser.evaluate(`document.getElementById('list').value`);
  }

  test('on a dark system, the chart follows the switch to light', async () => {
    const background = () => browser.evaluate(`getComputedStyle(document.querySelector('.chart .page')).fill`);
    await open('');
    expect(await background()).toBe('rgb(27, 27, 31)');
    await browser.click('.VPNavBarAppearance button');
    expect(await background()).toBe('rgb(255, 255, 255)');
  });

  test('a console block copies only its commands', async () => {
    await open('docs/csv.html');
    // The button shows only while the pointer is over its block.
    await browser.click('.language-console pre');
    await browser.click('.language-console button.copy');
    await browser.find('button.copied');
    await open('playground.html#list=x');
    await listText();
    for (const key of 'av') await browser.type('#list', CONTROL + key);
    const commands = captures(blocksOf('docs/csv.md', 'console')[0], /^\$ (.*\n)/gm);
    expect(await listText()).toBe(commands.join(''));
  });

  test('a list outlasts a link, a preset and a reload', async () => {
    await open('playground.html#list=mine');
    await until(async () => (await listText()) === 'mine');
    await browser.type('#list', ' too');
    const typed = await listText();
    expect(typed).toContain(' too');
    await browser.click('#sorter .ours a');
    await browser.find('#storing-keys');
    await browser.click('.VPNavBarMenu a');
    expect(await listText()).toBe(typed);
    await browser.click('#presets button');
    await browser.reload();
    expect(await listText()).toContain('report.pdf');
    await browser.click('#restore');
    expect(await listText()).toBe(typed);
  });
});
