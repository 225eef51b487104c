// The page of the playground. What a user pastes goes only into `textContent`, so it stays text.

import { recall, remember } from './address.js';
import { nameOf, tagOf } from './languages.js';
import { callFor, MENUS, shown, sortList } from './options.js';
import { EXPLANATIONS, PRESETS } from './presets.js';

/** More rows than this would take too long to show. */
const MAX_ROWS = 1000;
/** A text that is longer than this is sorted only when the typing pauses. */
const LONGEST_SORTED_AT_ONCE = 2000;
const PAUSE_MS = 400;

const byId = (id) => document.getElementById(id);
const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

function labelled(control) {
  const label = element('label');
  label.append(control.id, control, element('small', { textContent: EXPLANATIONS[control.id] }));
  return label;
}

function createMenu([name, values]) {
  const menu = element('select', { id: name });
  menu.append(...values.map((value) => new Option(shown(name, value), name === 'collation' ? value : undefined)));
  return menu;
}

/** The list as text, and the options that differ from their defaults. */
function readForm() {
  const changed = Object.keys(MENUS).filter((name) => byId(name).selectedIndex > 0);
  const chosen = Object.fromEntries(changed.map((name) => [name, MENUS[name][byId(name).selectedIndex]]));
  const locale = byId('locale').value.trim();
  return { text: byId('list').value, chosen: locale ? { ...chosen, locale } : chosen };
}

function fillForm({ text, chosen }) {
  byId('list').value = text;
  byId('locale').value = chosen.locale ?? '';
  for (const [id, values] of Object.entries(MENUS)) byId(id).selectedIndex = Math.max(values.indexOf(chosen[id]), 0);
}

const formOf = ({ list, options }) => ({ text: list.join('\n'), chosen: options });

/** What the user had before a preset took its place. */
let ownForm;

function createPresetButton(preset) {
  const button = element('button', { type: 'button', textContent: preset.name });
  button.addEventListener('click', () => {
    const current = readForm();
    if (current.text && PRESETS.every((other) => formOf(other).text !== current.text)) ownForm = current;
    byId('restore').hidden = !ownForm;
    fillForm(formOf(preset));
    update(button);
  });
  return button;
}

function restoreOwnForm() {
  fillForm(ownForm);
  byId('restore').hidden = true;
  byId('list').focus();
  update();
}

function showList(id, items, decorate) {
  const rows = items.slice(0, MAX_ROWS).map((item, place) => {
    const row = element('li');
    row.append(element('span', { textContent: item, dir: 'auto' }));
    decorate(row, item, place);
    return row;
  });
  byId(id).replaceChildren(...rows);
}

function showOrders(list, chosen, { sorted, keyOf }) {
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
  byId('keyless').textContent = sorted && !keyOf ? 'There are no sort keys with by, locale or tree.' : '';
  byId('cut').textContent = list.length > MAX_ROWS ? `Showing the first ${MAX_ROWS} of ${list.length} items.` : '';
}

let latestUpdate = 0;
let pause;

async function update(pressedPreset) {
  clearTimeout(pause);
  const form = byId('sorter');
  const { text, chosen } = readForm();
  const list = text.split('\n').filter(Boolean);
  const thisUpdate = ++latestUpdate;
  byId('unshared').textContent = remember({ text, chosen }) ? '' : 'This list is too long to be shared in the address.';
  byId('loading').textContent = chosen.collation ? `Loading ${nameOf(chosen.collation)}…` : '';
  const result = await sortList(list, chosen).catch(({ message }) => ({ problem: message }));
  // The user may have chosen again, or left, while a language was loading.
  if (thisUpdate !== latestUpdate || !form.isConnected) return;

  showOrders(list, chosen, result);
  for (const button of byId('presets').children) button.setAttribute('aria-pressed', button === pressedPreset);
  byId('problem').textContent = result.problem ?? '';
  byId('call').textContent = callFor(list, chosen);
  byId('loading').textContent = byId('copied').textContent = '';
}

function onInput({ inputType = '', currentTarget: form }) {
  const isTyped = inputType !== '' && !/^insertFrom/.test(inputType);
  if (!isTyped || byId('list').value.length <= LONGEST_SORTED_AT_ONCE) return update();
  clearTimeout(pause);
  pause = setTimeout(() => form.isConnected && update(), PAUSE_MS);
}

async function copyCall() {
  try {
    await navigator.clipboard.writeText(byId('call').textContent);
    byId('copied').textContent = 'Copied.';
  } catch {
    getSelection().selectAllChildren(byId('call'));
    byId('copied').textContent = 'The browser would not copy it, so it is selected for you.';
  }
}

/** Shows what the address holds, and tells whether it held anything. */
function followAddress() {
  const shared = byId('sorter') && recall();
  if (!shared) return false;
  fillForm(shared);
  update();
  return true;
}

export function startPlayground() {
  // The user may have left while the script was loading.
  if (!byId('sorter')) return;
  const localeField = element('input', { id: 'locale', autocapitalize: 'off', spellcheck: false });
  byId('options').append(...[...Object.entries(MENUS).map(createMenu), localeField].map(labelled));
  byId('presets').append(...PRESETS.map(createPresetButton));
  byId('sorter').addEventListener('input', onInput);
  byId('sorter').addEventListener('submit', (event) => event.preventDefault());
  // A link may be followed before the pause is over.
  byId('list').addEventListener('change', () => remember(readForm()));
  byId('restore').addEventListener('click', restoreOwnForm);
  byId('copy').addEventListener('click', copyCall);
  addEventListener('hashchange', followAddress);

  // What was pasted before the script came is the newest.
  const pasted = byId('list').value;
  if (pasted) {
    fillForm({ text: pasted, chosen: recall()?.chosen ?? {} });
    update();
  } else if (!followAddress()) byId('presets').firstChild.click();
}
