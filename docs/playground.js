import * as converters from '../dist/by.js';
import { CHOICES } from '../dist/choices.js';
import { sort } from '../dist/index.js';
import { EXPLANATIONS, PRESETS } from './playground-presets.js';

/** The values of each menu, default first. */
const MENUS = { ...CHOICES, by: [undefined, ...Object.keys(converters)] };

/** More rows than this would make typing lag. */
const MAX_ROWS = 1000;

const byId = (id) => document.getElementById(id);
const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

/** An option's value as it is written in a call. */
const spelled = (name, value) => (name === 'by' ? value : JSON.stringify(value));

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

function callFor(options) {
  const entries = Object.entries(options).map(([name, value]) => `${name}: ${spelled(name, value)}`);
  return [
    "import { sort } from 'alphadecimal';",
    ...(options.by ? [`import { ${options.by} } from 'alphadecimal/by';`] : []),
    `const sorted = sort(list${entries.length > 0 ? `, { ${entries.join(', ')} }` : ''});`,
  ].join('\n');
}

function showList(id, items, ours) {
  const rows = items.slice(0, MAX_ROWS).map((textContent, place) => {
    return element('li', { textContent, className: ours && ours[place] !== textContent ? 'differs' : '' });
  });
  byId(id).replaceChildren(...rows);
}

function sortOrExplain(list, options) {
  try {
    byId('problem').textContent = '';
    return sort(list, { ...options, by: converters[options.by] });
  } catch (error) {
    byId('problem').textContent = error.message;
    return undefined;
  }
}

function update(pressedPreset) {
  const list = byId('list').value.split('\n').filter(Boolean);
  const options = chosenOptions();
  const ours = sortOrExplain(list, options);
  const collator = new Intl.Collator((ours && options.locale) ?? 'en', { numeric: true });
  const directed = (items) => (options.descending ? items.reverse() : items);
  showList('ours', ours ?? []);
  showList('collator', directed([...list].sort(collator.compare)), ours);
  showList('plain', directed([...list].sort()), ours);

  for (const button of byId('presets').children) button.setAttribute('aria-pressed', button === pressedPreset);
  byId('call').textContent = callFor(options);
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

const localeField = element('input', { id: 'locale', autocapitalize: 'off', spellcheck: false });
byId('options').append(...[...Object.entries(MENUS).map(createMenu), localeField].map(labelled));
byId('presets').append(...PRESETS.map(createPresetButton));
document.forms[0].addEventListener('input', () => update());
document.forms[0].addEventListener('submit', (event) => event.preventDefault());
byId('copy').addEventListener('click', copyCall);
byId('presets').firstChild.click();
