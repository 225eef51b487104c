// A program with nothing but `loadCollation`, for the test of its size.

import { loadCollation } from 'alphadecimal/collations/load';

document.title = (await loadCollation(navigator.language)).name;
