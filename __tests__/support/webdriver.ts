// Drives Firefox and WebKit, which Playwright knows only in builds of its own, through the WebDriver protocol.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout } from 'node:timers/promises';

/** Each browser is told that its system is dark. */
export const BROWSERS = {
  Firefox: {
    driver: ['geckodriver'],
    capabilities: { 'moz:firefoxOptions': { args: ['-headless'], prefs: { 'ui.systemUsesDarkTheme': 1 } } },
  },
  WebKit: {
    driver: ['xvfb-run', '--auto-servernum', 'env', 'GTK_THEME=Adwaita:dark', 'WebKitWebDriver'],
    capabilities: {},
  },
};

export const CONTROL = '\uE009';
const PATIENCE_MS = 20_000;

/** Repeats a step until it gives something truthy. */
export async function until(step) {
  for (const end = Date.now() + PATIENCE_MS; Date.now() < end; await setTimeout(100)) {
    const result = await step();
    if (result) return result;
  }
  throw new Error(`Waited in vain for ${step}`);
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export async function launch({ driver: [program, ...args], capabilities }) {
  const port = await freePort();
  const driver = spawn(program, [...args, `--port=${port}`], { stdio: 'ignore', detached: true });
  await once(driver, 'spawn');
  const stop = () => process.kill(-driver.pid);

  async function send(path, body = {}, method = 'POST') {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}. ${value.message}`);
    return value;
  }
  async function openSession() {
    await until(() => fetch(`http://127.0.0.1:${port}/status`).catch(() => false));
    return send('/session', {
      capabilities: { alwaysMatch: { ...capabilities, timeouts: { implicit: PATIENCE_MS } } },
    });
  }
  const { sessionId } = await openSession().catch((error) => {
    stop();
    throw error;
  });
  const command = (path, ...rest) => send(`/session/${sessionId}${path}`, ...rest);
  const find = async (value) => Object.values(await command('/element', { using: 'css selector', value }))[0];

  await command('/window/rect', { width: 1280, height: 900 });
  return {
    goTo: (url) => command('/url', { url }),
    reload: () => command('/refresh'),
    evaluate: (expression) => command('/execute/sync', { script: `return ${expression}`, args: [] }),
    find,
    click: async (selector) => command(`/element/${await find(selector)}/click`),
    type: async (selector, text) => command(`/element/${await find(selector)}/value`, { text }),
    quit: () => command('', {}, 'DELETE').finally(stop),
  };
}
