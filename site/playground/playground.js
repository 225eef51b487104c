import * as converters from '../dist/by.js';
import { CHOICES } from '../dist/choices.js';
import * as collations from '../dist/collations.js';
import { sort } from '../dist/index.js';
import { EXPLANATIONS, PRESETS } from './playground-presets.js';

const LANGUAGES = Object.keys(collations).filter((name) => typeof collations[name] === 'object');

/** The values of each menu, default first. */
const MENUS = { ...CHOICES, by: [undefined, ...Object.keys(converters)], collation: [undefined, ...LANGUAGES] };

const SETTINGS_OF_TYPES = {
  Phonebook: 'u-co-phonebk',
  Traditional: 'u-co-trad',
  Dictionary: 'u-co-dict',
  Posix: 'u-va-posix',
};

/** More rows than this would make typing lag. */
const MAX_ROWS = 1000;

const byId = (id) => document.getElementById(id);
const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

/** An option's value as it is written in a call. */
const spelled = (name, value) => (name === 'by' || name === 'collation' ? value : JSON.stringify(value));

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
  const entries = Object.entries(options)
    .filter(([name]) => name !== 'alpha' || !options.collation)
    .map(([name, value]) => `${name === 'collation' ? 'alpha' : name}: ${spelled(name, value)}`);
  return [
    "import { sort } from 'alphadecimal';",
    ...(options.by ? [`import { ${options.by} } from 'alphadecimal/by';`] : []),
    ...(options.collation ? [`import { ${options.collation} } from 'alphadecimal/collations';`] : []),
    `const sorted = sort(list${entries.length > 0 ? `, { ${entries.join(', ')} }` : ''});`,
  ].join('\n');
}

function showList(id, items, ours) {
  const rows = items.slice(0, MAX_ROWS).map((textContent, place) => {
    return element('li', { textContent, className: ours && ours[place] !== textContent ? 'differs' : '' });
  });
  byId(id).replaceChildren(...rows);
}

function sortOrExplain(list, { collation, ...options }) {
  try {
    byId('problem').textContent = '';
    return sort(list, { ...options, alpha: collations[collation] ?? options.alpha, by: converters[options.by] });
  } catch (error) {
    byId('problem').textContent = error.message;
    return undefined;
  }
}

/** The language tag of a collation: `deATPhonebook` is `de-AT-u-co-phonebk`. */
function tagOf(name) {
  const [, language, part, type] = /^([a-z]+)(Adlm|Arab|Cyrl|Hant|Latn|[A-Z]{2})?(.*)/.exec(name);
  const setting = SETTINGS_OF_TYPES[type] ?? (type && `u-co-${type.toLowerCase()}`);
  return [language === 'root' ? 'en' : language, part, setting].filter(Boolean).join('-');
}

function update(pressedPreset) {
  const list = byId('list').value.split('\n').filter(Boolean);
  const options = chosenOptions();
  const ours = sortOrExplain(list, options);
  const locale = (ours && options.locale) ?? (options.collation && tagOf(options.collation)) ?? 'en';
  const collator = new Intl.Collator(locale, { numeric: true });
  const isLacking = Intl.Collator.supportedLocalesOf(locale).length === 0;
  byId('lacking').textContent = isLacking ? `This browser has no collator for ${locale}.` : '';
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
