import { sort } from '../dist/index.js';

/** Default first. */
const CHOICES = {
  kind: ['text', 'path', 'version'],
  alpha: ['folded', 'ordinal'],
  directories: ['mixed', 'first', 'last'],
  descending: [false, true],
  leadingZeros: ['last', 'first'],
  eagerZeros: [false, true],
  tieBreak: [true, false],
  signed: [false, true, 'anywhere'],
  decimal: [false, '.', ','],
  thousands: [false, ',', '.', ' ', '_', "'"],
  exponent: [false, true],
};
/** More rows than this would make typing lag. */
const MAX_ROWS = 1000;

const byId = (id) => document.getElementById(id);

function createMenu([name, values]) {
  const menu = Object.assign(document.createElement('select'), { id: name });
  menu.append(...values.map((value) => new Option(JSON.stringify(value))));
  const label = document.createElement('label');
  label.append(name, menu);
  return label;
}

function chosenOptions() {
  const changed = Object.keys(CHOICES).filter((name) => byId(name).selectedIndex > 0);
  const options = Object.fromEntries(changed.map((name) => [name, JSON.parse(byId(name).value)]));
  const locale = byId('locale').value.trim();
  return locale ? { ...options, locale } : options;
}

function callFor(options) {
  const entries = Object.entries(options).map(([name, value]) => `${name}: ${JSON.stringify(value)}`);
  return entries.length > 0 ? `sort(list, { ${entries.join(', ')} })` : 'sort(list)';
}

function showList(id, items) {
  const rows = items
    .slice(0, MAX_ROWS)
    .map((textContent) => Object.assign(document.createElement('li'), { textContent }));
  byId(id).replaceChildren(...rows);
}

function update() {
  const list = byId('list').value.split('\n').filter(Boolean);
  const options = chosenOptions();
  const directed = (items) => (options.descending ? items.reverse() : items);
  let locale = 'en';
  try {
    showList('ours', sort(list, options));
    locale = options.locale ?? locale;
    byId('problem').textContent = '';
  } catch (error) {
    showList('ours', []);
    byId('problem').textContent = error.message;
  }
  showList('collator', directed([...list].sort(new Intl.Collator(locale, { numeric: true }).compare)));
  showList('plain', directed([...list].sort()));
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

byId('locale').parentElement.before(...Object.entries(CHOICES).map(createMenu));
document.forms[0].addEventListener('input', update);
document.forms[0].addEventListener('submit', (event) => event.preventDefault());
byId('copy').addEventListener('click', copyCall);
update();
