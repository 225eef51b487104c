// Keeps a user's lists. A form is a list as `text`, with the options that are `chosen` for it.
// The tab's storage outlasts links and reloads. The address has the current form too, so that it can be shared. It stands
// after the `#`, and that part is never sent to a server.

import { MENUS } from './options.js';
import { PRESETS } from './presets.js';

/** An address has only so much room. */
const LONGEST_SHARED = 100_000;

/** A browser throws if its storage is full or blocked, or if an address changes too often. */
function attempt(step) {
  try {
    return { isDone: true, value: step() };
  } catch {
    return { isDone: false };
  }
}

const store = (name, value) => attempt(() => sessionStorage.setItem(`alphadecimal ${name}`, JSON.stringify(value)));
const stored = (name) => attempt(() => JSON.parse(sessionStorage.getItem(`alphadecimal ${name}`))).value;

let current = stored('current');
/** The forms that had to make room for another, with the one to bring back first at the front. */
let setAside = stored('set aside') ?? [];

/** Tells where the form could be kept. */
export function remember(form) {
  current = form;
  const fits = form.text.length <= LONGEST_SHARED;
  const parameters = new URLSearchParams({ ...form.chosen, ...(fits && { list: form.text }) });
  const isInAddress = attempt(() => history.replaceState(history.state, '', `#${parameters}`)).isDone && fits;
  return { isInAddress, isInTab: store('current', form).isDone };
}

/** The form in the address, or else the last one of this tab, if any. A value that no menu has is left out. */
export function recall() {
  const parameters = new URLSearchParams(location.hash.slice(1));
  if (!parameters.has('list')) return current;
  const valueOf = (name) => MENUS[name].find((value) => String(value) === parameters.get(name));
  const chosen = Object.fromEntries(Object.keys(MENUS).map((name) => [name, valueOf(name)]));
  return { text: parameters.get('list'), chosen: { ...chosen, locale: parameters.get('locale') } };
}

const isUntouchedPreset = ({ text }) => PRESETS.some(({ list }) => list.join('\n') === text);

function isEditedPreset({ text }) {
  const lines = new Set(text.split('\n'));
  return PRESETS.some(({ list }) => 2 * list.filter((line) => lines.has(line)).length >= list.length);
}

/**
 * Sets the current form aside before `next` takes its place. An edited preset is brought back after the user's own
 * lists. So is a form that gives way to one that is brought back, which lets the button go through all of them in turn.
 */
export function makeRoomFor(next) {
  const others = setAside.filter(({ text }) => text !== next.text && text !== current?.text);
  if (!current?.text || current.text === next.text || isUntouchedPreset(current)) setAside = others;
  else setAside = next === setAside[0] || isEditedPreset(current) ? [...others, current] : [current, ...others];
  store('set aside', setAside);
}

export const formToBringBack = () => setAside[0];
