import { sort } from 'alphadecimal';
import { loadCollation } from 'alphadecimal/collations/load';

// The bundler makes a file for each language, and the page fetches only the one that it asks for.
const alpha = await loadCollation(new URLSearchParams(location.search).get('language') ?? navigator.language);
document.querySelector('output')!.textContent = sort(['Åberg', 'Zorn 10', 'Zorn 9'], { alpha }).join(', ');
