// The playground's controls: the list, and a menu or a field for each option.

import { byId, element } from './elements.js';
import { inEffect, MENUS, shown } from './options.js';
import { EXPLANATIONS } from './presets.js';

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

export function createControls() {
  const localeField = element('input', { id: 'locale', autocapitalize: 'off', spellcheck: false });
  byId('options').append(...[...Object.entries(MENUS).map(createMenu), localeField].map(labelled));
}

/** The list as text, and the options that differ from their defaults and can take effect. */
export function readForm() {
  const changed = Object.keys(MENUS).filter((name) => byId(name).selectedIndex > 0);
  const entries = changed.map((name) => [name, MENUS[name][byId(name).selectedIndex]]);
  const locale = byId('locale').value.trim();
  if (locale) entries.push(['locale', locale]);
  const { by } = Object.fromEntries(entries);
  return { text: byId('list').value, chosen: Object.fromEntries(entries.filter(([name]) => inEffect(name, by))) };
}

/** A field that is given a new value keeps its steps to undo, which would then garble it. A new field has none. */
function replaceText(id, value) {
  const field = byId(id);
  if (field.value === value) return;
  const hadFocus = field === document.activeElement;
  field.replaceWith(Object.assign(field.cloneNode(), { value }));
  if (hadFocus) byId(id).focus();
}

export function fillForm({ text, chosen }) {
  replaceText('list', text);
  replaceText('locale', chosen.locale ?? '');
  for (const [id, values] of Object.entries(MENUS)) byId(id).selectedIndex = Math.max(values.indexOf(chosen[id]), 0);
}

/** Names the options that are on, and turns off the controls that would do nothing. */
export function showChosen(chosen) {
  for (const control of byId('options').elements) control.disabled = !inEffect(control.id, chosen.by);
  byId('idle').textContent = inEffect('kind', chosen.by)
    ? ''
    : `${chosen.by} reads each item by its own rules, so the options for text are off.`;
  const named = Object.entries(chosen).map(([name, value]) => `${name}: ${shown(name, value)}`);
  byId('chosen').textContent = named.length > 0 ? `Options that are on: ${named.join(', ')}` : 'No option is on.';
  byId('reset').hidden = named.length === 0;
}
