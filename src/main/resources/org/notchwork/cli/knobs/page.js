// Joins the page to the server, which holds every setting. A patch's words are only ever set as text.
import { makeControl } from './controls.js';
import { Plot } from './plot.js';
import { Sound } from './sound.js';

const POLL_MS = 400;
const GONE = 'Notchwork has stopped, or cannot be reached, so nothing here works now.\n'
  + 'Run "notchwork knobs" again, and use the page that it opens. The command below holds your last settings.';

const $ = id => document.getElementById(id);
const plot = new Plot($('plot'), document.querySelectorAll('.bars i'), $('peak'), $('clip'));
export const sound = new Sound(heard, stopped);

let state = null;
let layout = '';
let controls = new Map();
let refusal = '';
let said = '';
let gone = false;

/** Changes that wait their turn. A knob's latest value replaces the one before it. */
const waiting = new Map();
let sending = null;

async function ask(route, fields) {
  let reply, text;
  try {
    reply = await fetch(route, fields && { method: 'POST', body: new URLSearchParams(fields) });
    text = await reply.text();
  } catch {
    reply = null;
  }
  gone = !reply || reply.status === 403;
  if (gone) sound.stop();
  if (gone || !reply.ok) throw new Error(gone ? '' : text);
  return JSON.parse(text);
}

function change(route, fields, key = route + (fields.name ?? '')) {
  waiting.set(key, [route, fields]);
  sending ??= (async () => {
    for (const [key, [route, fields]] of waiting) {
      waiting.delete(key);
      refusal = said = '';
      await ask(route, fields).then(accept, error => refusal = error.message);
      show();
    }
    sending = null;
    show();
  })();
}

function accept(next) {
  if (!state || next.revision >= state.revision) state = next;
}

async function poll() {
  await ask('state').then(accept, () => {});
  show();
  setTimeout(poll, POLL_MS);
}

/** Leaves text that is unchanged alone, so that it stays selected and is not read out again. */
function write(id, text) {
  if ($(id).textContent !== text) $(id).textContent = text;
}

function show() {
  document.body.classList.toggle('gone', gone);
  document.body.classList.toggle('playing', sound.playing);
  $('play').disabled = $('bypass').disabled = gone;
  for (const part of [document.querySelector('nav'), $('controls'), $('download')]) part.inert = gone;
  write('play', sound.playing ? 'Stop' : 'Play');
  write('trouble', gone ? GONE : refusal || (state?.trouble ?? ''));
  if (!state) return;
  document.title = `${state.take} · Notchwork`;
  write('take', state.take);
  write('command', state.command);
  write('response', state.bypassed ? 'Bypassed' : state.exact ? 'Exact response' : 'Measured response');
  write('note', said || (state.bypassed ? 'Bypassed. The command and the download still have the effect.' : state.notes));
  write('health', sound.playing ? `${Math.round(sound.leadMs)} ms buffered · ${sound.dropOuts} drop-out${sound.dropOuts === 1 ? '' : 's'}` : '');
  $('bypass').setAttribute('aria-pressed', state.bypassed);
  plot.rest(!sound.playing, state.bypassed);
  build();
  if (sending) return;
  $('models').querySelectorAll('input')[state.model].checked = true;
  if ($('preset').value !== String(state.preset)) $('preset').value = state.preset;
  for (const control of state.controls) controls.get(control.name).show(control);
}

/** Makes the controls anew if they differ in more than their values, and keeps the focus. */
function build() {
  const wanted = JSON.stringify([state.presets, state.controls.map(it => ({ ...it, value: 0, text: 0, gliding: 0 }))]);
  if (wanted === layout) return;
  if (!layout) $('models').append(...state.models.map(modelKey));
  layout = wanted;
  $('preset').replaceChildren(new Option('(none)', -1), ...state.presets.map((name, i) => new Option(name, i)));
  $('preset').parentNode.hidden = !state.presets.length;
  const focus = document.activeElement.id;
  const groups = new Map();
  controls = new Map();
  for (const control of state.controls) {
    const isButton = control.kind === 'button'; // whose every press counts
    const made = makeControl(control, value => change('set', { name: control.name, value }, isButton ? {} : undefined));
    controls.set(control.name, made);
    groups.set(control.group, [...groups.get(control.group) ?? [], made.element]);
  }
  $('controls').replaceChildren(...[...groups].map(([title, members]) =>
    element('section', {}, element('h2', {}, title), element('div', {}, ...members))));
  if (focus) $(focus)?.focus();
}

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function modelKey(name, index) {
  const radio = element('input', { type: 'radio', name: 'model', value: name, onchange: () => change('model', { index }) });
  return element('label', { className: 'key lamp' }, radio, name);
}

function heard(moment) {
  plot.take(moment);
  const clock = seconds => `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, '0')}`;
  write('clock', clock(moment.seconds) + (state.seconds ? ` / ${clock(state.seconds)}` : ''));
  $('position').value = state.seconds ? moment.seconds / state.seconds : 0;
}

function stopped(reason) {
  said = reason;
  show();
}

$('play').onclick = async () => {
  refusal = said = '';
  if (sound.playing) {
    sound.stop();
  } else if (state) {
    await sound.start(state.sampleRate).catch(error => refusal = `The browser cannot play this take: ${error.message}`);
    plot.follow(sound);
  }
  show();
};
$('bypass').onclick = () => change('bypass', { value: state.bypassed ? 0 : 1 });
$('preset').onchange = () => change('preset', { index: $('preset').value });
$('copy').onclick = async () => {
  getSelection().selectAllChildren($('command'));
  said = await navigator.clipboard.writeText(state.command).then(() => 'Copied.', () => 'The command is selected, for you to copy.');
  show();
};
$('download').onclick = async () => {
  $('download').disabled = true;
  await sending;
  refusal = '';
  said = 'Rendering the whole take…';
  show();
  try {
    said = (await ask('render', {})).said;
    element('a', { href: 'download', download: '' }).click();
  } catch (error) {
    [refusal, said] = [error.message, ''];
  }
  $('download').disabled = false;
  show();
};
addEventListener('keydown', event => {
  if (event.ctrlKey || event.metaKey || event.altKey || event.repeat || event.target.matches('select, .value')) return;
  if (event.key === ' ' && !event.target.matches('button')) {
    event.preventDefault();
    $('play').click();
  } else if (event.key.toLowerCase() === 'b') {
    $('bypass').click();
  }
});
poll();
