// Keeps the list and the options in the page's address, after the `#`. That part is never sent to a server.

import { MENUS } from './options.js';

/** A longer list stays in the tab's storage, since an address has only so much room. */
const LONGEST_SHARED = 100_000;
const STORED = 'alphadecimal list';

/** Tells whether the address now holds all of it, and so can be shared. */
export function remember({ text, chosen }) {
  const fits = text.length <= LONGEST_SHARED;
  const parameters = new URLSearchParams({ ...chosen, ...(fits ? { list: text } : { stored: true }) });
  try {
    if (!fits) sessionStorage.setItem(STORED, text);
    history.replaceState(history.state, '', `#${parameters}`);
    return fits;
  } catch {
    // The storage is full or blocked, or the browser limits how often an address may change.
    return false;
  }
}

/** Gives nothing if the address has no list. A value that no menu has is left out. */
export function recall() {
  const parameters = new URLSearchParams(location.hash.slice(1));
  const text = parameters.has('stored') ? sessionStorage.getItem(STORED) : parameters.get('list');
  if (text === null) return undefined;
  const valueOf = (name) => MENUS[name].find((value) => String(value) === parameters.get(name));
  const chosen = Object.fromEntries(Object.keys(MENUS).map((name) => [name, valueOf(name)]));
  return { text, chosen: { ...chosen, locale: parameters.get('locale') } };
}
