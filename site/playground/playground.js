// The page of the playground. What a user pastes goes only into `textContent`, so it stays text.

import { createSortKey, sort } from '../../dist/index.js';
import { callFor, MENUS, optionsFor, spelled, tagOf } from './options.js';
import { EXPLANATIONS, PRESETS } from './presets.js';

/** More rows than this would make typing lag. */
const MAX_ROWS = 1000;

const byId = (id) => document.getElementById(id);
const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

function labelled(control) {
  const label = element('label');
  label.append(control.id, control, element('small', { textContent: EXPLANATIONS[control.id] }));
  return label;
}

function createMenu([name, values]) {
  const menu = element('select', { id: name });
  menu.append(...values.map((value) => new Option(spelled(name, value) ?? 'none')));
  return menu;
}

function createPresetButton({ name, list, options }) {
  const button = element('button', { type: 'button', textContent: name });
  button.addEventListener('click', () => {
    byId('list').value = list.join('\n');
    byId('locale').value = '';
    for (const [id, values] of Object.entries(MENUS)) byId(id).selectedIndex = Math.max(values.indexOf(options[id]), 0);
    update(button);
  });
  return button;
}

function chosenOptions() {
  const changed = Object.keys(MENUS).filter((name) => byId(name).selectedIndex > 0);
  const options = Object.fromEntries(changed.map((name) => [name, MENUS[name][byId(name).selectedIndex]]));
  const locale = byId('locale').value.trim();
  return locale ? { ...options, locale } : options;
}

function showList(id, items, decorate) {
  const rows = items.slice(0, MAX_ROWS).map((item, place) => {
    const row = element('li');
    row.append(element('span', { textContent: item }));
    decorate(row, item, place);
    return row;
  });
  byId(id).replaceChildren(...rows);
}

/** Gives undefined where the options allow no keys, as with a locale. Keys always ascend. */
function keyFunctionFor(options) {
  try {
    return createSortKey({ ...options, descending: undefined, nulls: undefined });
  } catch {
    return undefined;
  }
}

async function sortOrExplain(list, chosen) {
  try {
    const options = await optionsFor(chosen);
    return { ours: sort(list, options), keyOf: keyFunctionFor(options) };
  } catch (error) {
    return { problem: error.message };
  }
}

let latestUpdate = 0;

async function update(pressedPreset) {
  const list = byId('list').value.split('\n').filter(Boolean);
  const chosen = chosenOptions();
  const thisUpdate = ++latestUpdate;
  const { ours, keyOf, problem = '' } = await sortOrExplain(list, chosen);
  // The user may have chosen again while a language was loading.
  if (thisUpdate !== latestUpdate) return;

  const locale = (ours && chosen.locale) ?? (chosen.collation && tagOf(chosen.collation)) ?? 'en';
  const collator = new Intl.Collator(locale, { numeric: true });
  const isLacking = Intl.Collator.supportedLocalesOf(locale).length === 0;
  const directed = (items) => (chosen.descending ? items.reverse() : items);
  const markIfDiffers = (row, item, place) => row.classList.toggle('differs', Boolean(ours) && ours[place] !== item);
  showList('ours', ours ?? [], (row, item) => keyOf && row.append(element('small', { textContent: keyOf(item) })));
  showList('collator', directed([...list].sort(collator.compare)), markIfDiffers);
  showList('plain', directed([...list].sort()), markIfDiffers);

  for (const button of byId('presets').children) button.setAttribute('aria-pressed', button === pressedPreset);
  byId('problem').textContent = problem;
  byId('lacking').textContent = isLacking ? `This browser has no collator for ${locale}.` : '';
  byId('keyless').textContent = ours && !keyOf ? 'There are no sort keys with by or locale.' : '';
  byId('call').textContent = callFor(chosen);
  byId('copied').textContent = '';
  byId('cut').textContent = list.length > MAX_ROWS ? `Showing the first ${MAX_ROWS} of ${list.length} items.` : '';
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

export function startPlayground() {
  const localeField = element('input', { id: 'locale', autocapitalize: 'off', spellcheck: false });
  byId('options').append(...[...Object.entries(MENUS).map(createMenu), localeField].map(labelled));
  byId('presets').append(...PRESETS.map(createPresetButton));
  byId('sorter').addEventListener('input', () => update());
  byId('sorter').addEventListener('submit', (event) => event.preventDefault());
  byId('copy').addEventListener('click', copyCall);
  byId('presets').firstChild.click();
}
