// Shows our order of a list beside that of the browser's collator and that of a plain sort.

import { byId, element } from './elements.js';
import { tagOf } from './languages.js';

/** More rows than this would take too long to show. */
const MAX_ROWS = 1000;

const NO_KEYS = 'There are no sort keys with by, locale or tree.';
const KEYS_DESCEND =
  'An item has the same key in both directions, so the keys descend here. A database reads them with DESC.';

function showList(id, items, decorate) {
  const rows = items.slice(0, MAX_ROWS).map((item, place) => {
    const row = element('li');
    row.append(element('span', { textContent: item, dir: 'auto' }));
    decorate(row, item, place);
    return row;
  });
  byId(id).replaceChildren(...rows);
}

export function showOrders(list, chosen, { sorted, keyOf, newest }) {
  const locale = (sorted && chosen.locale) ?? (chosen.collation && tagOf(chosen.collation)) ?? 'en';
  const collator = new Intl.Collator(locale, { numeric: true });
  const directed = (items) => (chosen.descending ? items.reverse() : items);
  const flagIfDiffers = (row, item, place) =>
    row.classList.toggle('differs', Boolean(sorted) && sorted[place] !== item);
  byId('orders').style.setProperty('--rows', Math.min(list.length, MAX_ROWS) || 1);
  showList('ours', sorted ?? [], (row, item) => keyOf && row.append(element('small', { textContent: keyOf(item) })));
  showList('collator', directed([...list].sort(collator.compare)), flagIfDiffers);
  showList('plain', directed([...list].sort()), flagIfDiffers);

  const isLacking = Intl.Collator.supportedLocalesOf(locale).length === 0;
  byId('lacking').textContent = isLacking ? `This browser has no collator for ${locale}.` : '';
  const aboutKeys = keyOf ? chosen.descending && KEYS_DESCEND : sorted && NO_KEYS;
  byId('about-keys').textContent = aboutKeys || '';
  byId('newest').textContent = newest
    ? (newest.problem ?? `The newest release is ${newest.label ?? 'not in this list'}.`)
    : '';
  byId('cut').textContent = list.length > MAX_ROWS ? `Showing the first ${MAX_ROWS} of ${list.length} items.` : '';
}
