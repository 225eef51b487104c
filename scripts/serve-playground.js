// Serves the playground on a free local port, since browsers load no modules from file: addresses.

import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';

const PAGE = '/docs/playground.html';
const TYPES = new Map([
  [PAGE, 'text/html'],
  ...['/docs/playground.js', '/docs/playground-presets.js'].map((path) => [path, 'text/javascript']),
  ...['index', 'by', 'choices', 'collations'].map((name) => [`/dist/${name}.js`, 'text/javascript']),
]);

const server = createServer(({ url }, response) => {
  if (url === '/') return response.writeHead(302, { location: PAGE }).end();
  if (!TYPES.has(url)) return response.writeHead(404).end();
  const body = readFileSync(new URL(`..${url}`, import.meta.url));
  response.writeHead(200, { 'content-type': `${TYPES.get(url)}; charset=utf-8` }).end(body);
});
server.listen(0, '127.0.0.1', () => console.log(`Open http://127.0.0.1:${server.address().port}${PAGE}`));
