// One control of each kind. Each gives its element, and a way to show what the server holds.

const DRAG_PIXELS = 200;
const SWEEP_DEGREES = 270;
const KEY_STEPS = { ArrowUp: 1, ArrowRight: 1, ArrowDown: -1, ArrowLeft: -1, PageUp: 10, PageDown: -10, Home: -1e9, End: 1e9 };

export function makeControl(control, send) {
  const element = document.getElementById(control.kind).content.firstElementChild.cloneNode(true);
  const [label, input] = element.querySelectorAll('label, input, select, button');
  label.textContent = control.label;
  label.title = control.name;
  label.htmlFor = input.id = `control-${control.name}`;
  return { element, show: { slider, menu, button, text }[control.kind](control, send, input, element) };
}

function text(control, send, input) {
  return now => input.value = now.text;
}

function menu(control, send, select) {
  select.append(...control.items.map((item, i) => new Option(item, control.min + i)));
  select.onchange = () => send(select.value);
  return now => { if (select.value !== String(now.value)) select.value = now.value; };
}

function button(control, send, key) {
  const show = on => {
    key.setAttribute('aria-pressed', on);
    key.textContent = on ? 'On' : 'Off';
    key.onclick = () => { show(!on); send(on ? 0 : 1); };
  };
  return now => show(now.value !== 0);
}

/** A skew of 1 is linear, one below it gives the low values more room, and 0 is logarithmic. */
function taper({ min, max, skew, step }) {
  const within = position => Math.min(1, Math.max(0, position || 0));
  const exact = position => skew ? min + (max - min) * position ** (1 / skew) : min * (max / min) ** position;
  const tidy = value => step ? min + step * Math.round((value - min) / step) : value;
  return {
    within,
    positionOf: value => within(skew ? within((value - min) / (max - min)) ** skew : Math.log(value / min) / Math.log(max / min)),
    valueAt(position) {
      if (position <= 0 || position >= 1) return position <= 0 ? min : max;
      // As many digits as a hand can set.
      const grain = Math.abs(exact(position + 0.002) - exact(position));
      const decimals = Math.min(12, Math.max(0, Math.ceil(-Math.log10(grain))));
      return Math.min(max, Math.max(min, +tidy(+exact(position).toFixed(decimals)).toPrecision(7)));
    },
  };
}

function slider(control, send, range, element) {
  const { within, positionOf, valueAt } = taper(control);
  const [dial, arc, pointer, field] = element.querySelectorAll('.dial, .arc, g, .value');
  const brief = value => Math.abs(value) >= 1000 ? `${+(value / 1000).toPrecision(3)}k` : `${+value.toPrecision(3)}`;
  const rest = control.min < 0 && control.max > 0 ? positionOf(0) : 0;
  let value, dragged = null;

  function draw(next) {
    value = next;
    const position = positionOf(value);
    const shown = `${+value.toPrecision(10)}${/^\w/.test(control.unit) ? ' ' : ''}${control.unit}`;
    range.value = position;
    range.setAttribute('aria-valuetext', shown);
    pointer.setAttribute('transform', `rotate(${SWEEP_DEGREES * (position - 0.5)})`);
    arc.style.strokeDasharray = `0 ${SWEEP_DEGREES * Math.min(rest, position)} ${SWEEP_DEGREES * Math.abs(position - rest)} 360`;
    if (document.activeElement !== field) field.value = shown;
  }

  function set(next) {
    if (next === value && !element.classList.contains('gliding')) return;
    draw(next);
    send(next);
  }

  element.querySelectorAll('.ends span').forEach((end, i) => end.textContent = brief(i ? control.max : control.min));
  range.oninput = () => set(valueAt(+range.value));
  range.onkeydown = event => {
    if (event.key === 'Delete' || event.key === 'Backspace') set(control.initial);
    const steps = KEY_STEPS[event.key];
    if (!steps) return;
    event.preventDefault();
    let position = positionOf(value);
    do {
      position = within(position + steps * (event.shiftKey ? 0.002 : 0.01));
    } while (valueAt(position) === value && position > 0 && position < 1);
    set(valueAt(position));
  };
  dial.onpointerdown = event => {
    event.preventDefault();
    range.focus({ focusVisible: false });
    dial.setPointerCapture(event.pointerId);
    dragged = { position: positionOf(value), at: event.clientX - event.clientY };
  };
  dial.onpointermove = event => {
    const at = event.clientX - event.clientY;
    if (!dragged || at === dragged.at) return;
    dragged = { position: within(dragged.position + (at - dragged.at) / DRAG_PIXELS / (event.shiftKey ? 8 : 1)), at };
    set(valueAt(dragged.position));
  };
  dial.onlostpointercapture = () => dragged = null;
  dial.ondblclick = () => set(control.initial);
  field.setAttribute('aria-label', `${control.label}, as a number`);
  field.onfocus = () => field.select();
  field.onblur = () => draw(value);
  field.onchange = () => {
    const typed = parseFloat(field.value.replace(',', '.')) * (/\d\s*k/i.test(field.value) ? 1000 : 1);
    if (Number.isFinite(typed)) set(typed);
  };
  return now => {
    element.classList.toggle('gliding', now.gliding);
    if (!dragged) draw(now.value);
    if (now.gliding && document.activeElement !== field) field.value = 'glides';
  };
}
