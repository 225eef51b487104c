// The page of the playground: what happens when a user types, chooses or presses something.

import { byId, element } from './elements.js';
import { createControls, fillForm, readForm, showChosen } from './form.js';
import { formToBringBack, makeRoomFor, recall, remember } from './keeping.js';
import { nameOf } from './languages.js';
import { callFor, sortList } from './options.js';
import { showOrders } from './orders.js';
import { PRESETS } from './presets.js';

/** A text that is longer than this is sorted only when the typing pauses. */
const LONGEST_SORTED_AT_ONCE = 2000;
const PAUSE_MS = 400;

const formOf = ({ list, options }) => ({ text: list.join('\n'), chosen: options });

const isSameForm = (a, b) =>
  a.text === b.text && Object.keys({ ...a.chosen, ...b.chosen }).every((name) => a.chosen[name] === b.chosen[name]);

function keep(form) {
  const { isInAddress, isInTab } = remember(form);
  const warning = isInTab ? 'This list is too long to be shared in the address.' : 'The browser cannot keep this list.';
  byId('unshared').textContent = isInAddress ? '' : warning;
}

let latestUpdate = 0;
let pause;

async function update() {
  clearTimeout(pause);
  const page = byId('sorter');
  const form = readForm();
  const { text, chosen } = form;
  const list = text.split('\n').filter(Boolean);
  const thisUpdate = ++latestUpdate;
  keep(form);
  showChosen(chosen);
  byId('restore').hidden = !formToBringBack();
  PRESETS.forEach((preset, n) =>
    byId('presets').children[n].setAttribute('aria-pressed', isSameForm(formOf(preset), form)),
  );
  byId('loading').textContent = chosen.collation ? `Loading ${nameOf(chosen.collation)}…` : '';
  const result = await sortList(list, chosen).catch(({ message }) => ({ problem: message }));
  // The user may have chosen again, or left, while a language was loading.
  if (thisUpdate !== latestUpdate || !page.isConnected) return;

  showOrders(list, chosen, result);
  byId('problem').textContent = result.problem ?? '';
  byId('usage').hidden = !result.sorted;
  byId('call').textContent = result.sorted ? callFor(list, chosen, result) : '';
  byId('loading').textContent = byId('copied').textContent = '';
}

/** Every list that the user has not typed comes through here, so that the one before it is not lost. */
function show(form) {
  makeRoomFor(form);
  fillForm(form);
  update();
}

function onInput({ inputType = '', currentTarget: page }) {
  const isTyped = inputType !== '' && !/^insertFrom/.test(inputType);
  if (!isTyped || byId('list').value.length <= LONGEST_SORTED_AT_ONCE) return update();
  keep(readForm());
  clearTimeout(pause);
  pause = setTimeout(() => page.isConnected && update(), PAUSE_MS);
}

/** The buttons that call this hide themselves, so the focus has to go somewhere. */
function showAndFocus(form) {
  show(form);
  byId('list').focus();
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

function followAddress() {
  if (byId('sorter')) show(recall() ?? formOf(PRESETS[0]));
}

const createPresetButton = (preset) =>
  element('button', { type: 'button', textContent: preset.name, onclick: () => show(formOf(preset)) });

export function startPlayground() {
  // The user may have left while the script was loading.
  if (!byId('sorter')) return;
  createControls();
  byId('presets').append(...PRESETS.map(createPresetButton));
  byId('sorter').addEventListener('input', onInput);
  byId('sorter').addEventListener('submit', (event) => event.preventDefault());
  byId('restore').addEventListener('click', () => showAndFocus(formToBringBack()));
  byId('reset').addEventListener('click', () => showAndFocus({ text: byId('list').value, chosen: {} }));
  byId('copy').addEventListener('click', copyCall);
  addEventListener('hashchange', followAddress);

  // What was pasted before the script came is the newest.
  const pasted = byId('list').value;
  if (pasted) show({ text: pasted, chosen: recall()?.chosen ?? {} });
  else followAddress();
}
