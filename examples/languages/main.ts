/// <reference types="vite/client" />

import { type Collation, sort } from 'alphadecimal';

// Vite makes a file for each language that this finds, and the page fetches only the one that it asks for.
const FOLDER = '../node_modules/alphadecimal/dist/collations';
const loaders = import.meta.glob<Collation>('../node_modules/alphadecimal/dist/collations/*.js', { import: 'default' });
const load = (name: string) => (loaders[`${FOLDER}/${name}.js`] ?? loaders[`${FOLDER}/root.js`])();

const alpha = await load(new URLSearchParams(location.search).get('language') ?? navigator.language.split('-')[0]);
document.querySelector('output')!.textContent = sort(['Åberg', 'Zorn 10', 'Zorn 9'], { alpha }).join(', ');
