// Draws the output's spectrum, the effect's response over it, and the meter.

/** The response comes as decibels at equal ratios between these, as in Curve.java. */
const [LOW_HZ, HIGH_HZ] = [20, 20000];
const [TOP_DB, BOTTOM_DB] = [18, -42];
const [LOUDEST_DB, FAINTEST_DB] = [-10, -110];
const METER_DB = 48;
const NOTCH_DEPTH_DB = 6;
const MARGIN = { left: 38, right: 38, top: 10, bottom: 24 };

export class Plot {
  #dimmed = false;
  #curve = [];
  #levels = [0, 0];
  #held = { peak: 0, until: 0 };
  #sound = null;
  #bins = null;

  constructor(canvas, bars, peak, clip) {
    Object.assign(this, { canvas, bars, peak, clip, pen: canvas.getContext('2d') });
    clip.onclick = () => clip.classList.remove('lit');
    new ResizeObserver(() => this.#draw()).observe(canvas);
  }

  follow(sound) {
    this.#sound = sound;
  }

  /** The response fades while it is not what is heard, and the meter falls when the sound stops. */
  rest(stopped, bypassed) {
    this.#dimmed = stopped || bypassed;
    if (stopped && this.#levels.some(level => level)) {
      this.#levels = [0, 0];
      this.#draw();
    }
  }

  /** Takes what goes with the sound that is being heard, about thirty times a second. */
  take({ curve, peaks }) {
    const peak = Math.max(...peaks);
    this.#curve = curve;
    this.#levels = this.#levels.map((level, i) => Math.max(peaks[i], level * 0.85));
    if (peak > 1) this.clip.classList.add('lit');
    if (peak >= this.#held.peak || performance.now() > this.#held.until) this.#held = { peak, until: performance.now() + 1500 };
    this.frame ??= requestAnimationFrame(() => this.#draw());
  }

  #draw() {
    const { canvas, pen } = this;
    const [width, height] = [canvas.clientWidth, canvas.clientHeight].map(size => Math.round(size * devicePixelRatio));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    this.frame = null;
    this.width = canvas.clientWidth - MARGIN.left - MARGIN.right;
    this.height = canvas.clientHeight - MARGIN.top - MARGIN.bottom;
    pen.resetTransform();
    pen.clearRect(0, 0, width, height);
    pen.scale(devicePixelRatio, devicePixelRatio);
    pen.translate(MARGIN.left, MARGIN.top);
    pen.font = `10px ${getComputedStyle(canvas).getPropertyValue('--mono')}`;
    this.#drawGrid();
    if (this.#sound?.analyser) this.#drawSpectrum(this.#sound.analyser);
    pen.globalAlpha = this.#dimmed ? 0.3 : 1;
    this.#drawResponse();
    pen.globalAlpha = 1;
    const decibels = level => 20 * Math.log10(level);
    this.bars.forEach((bar, i) => bar.style.scale = `1 ${Math.min(1, Math.max(0, -decibels(this.#levels[i]) / METER_DB))}`);
    this.peak.textContent = this.#held.peak > 1e-5 ? decibels(this.#held.peak).toFixed(1).replace('-', '−') : '−∞';
  }

  #y(decibels, top = TOP_DB, bottom = BOTTOM_DB) {
    return this.height * Math.min(1, Math.max(0, (top - decibels) / (top - bottom)));
  }

  #drawGrid() {
    const { pen, width, height } = this;
    const rule = (strong, ...box) => {
      pen.fillStyle = strong ? '#ffffff22' : '#ffffff0b';
      pen.fillRect(...box.map(Math.round));
      pen.fillStyle = '#8d9b9a';
    };
    pen.textAlign = 'center';
    for (let decade = 10; decade < HIGH_HZ; decade *= 10) {
      for (let digit = 1, hertz = decade; digit < 10 && hertz <= HIGH_HZ; hertz = ++digit * decade) {
        const x = width * Math.log(hertz / LOW_HZ) / Math.log(HIGH_HZ / LOW_HZ);
        if (x < 0) continue;
        rule(digit === 1, x, 0, 1, height);
        const named = digit === 1 || (width > 450 && (digit === 2 || digit === 5) && hertz < HIGH_HZ);
        if (named) pen.fillText(hertz < 1000 ? `${hertz}${x ? '' : ' Hz'}` : `${hertz / 1000}k`, x, height + 15);
      }
    }
    for (let decibels = 12; decibels > BOTTOM_DB; decibels -= 12) {
      rule(!decibels, 0, this.#y(decibels), width, 1);
      pen.textAlign = 'right';
      pen.fillText(decibels ? `${decibels > 0 ? '+' : '−'}${Math.abs(decibels)}` : '0 dB', -6, this.#y(decibels) + 4);
      Object.assign(pen, { textAlign: 'left', fillStyle: '#58b8b0' });
      const level = LOUDEST_DB + (FAINTEST_DB - LOUDEST_DB) * this.#y(decibels) / height;
      pen.fillText(`−${Math.round(-level)}`, width + 6, this.#y(decibels) + 4);
    }
  }

  #drawSpectrum(analyser) {
    const { pen, width, height } = this;
    const bins = this.#bins ??= new Float32Array(analyser.frequencyBinCount);
    analyser.getFloatFrequencyData(bins);
    const binAt = x => hertzAt(x / width) * analyser.fftSize / analyser.context.sampleRate;
    const level = bin => Math.max(FAINTEST_DB, bins[bin] ?? FAINTEST_DB);
    pen.beginPath();
    pen.moveTo(0, height);
    for (let x = 0; x <= width; x += 2) {
      const from = binAt(x), bin = Math.floor(from);
      let decibels = level(bin) + (from - bin) * (level(bin + 1) - level(bin));
      for (let next = bin + 1, to = binAt(x + 2); next < to; next++) decibels = Math.max(decibels, level(next));
      pen.lineTo(x, this.#y(decibels, LOUDEST_DB, FAINTEST_DB));
    }
    pen.lineTo(width, height);
    const fill = pen.fillStyle = pen.createLinearGradient(0, 0, 0, height);
    fill.addColorStop(0.15, '#58b8b0b0');
    fill.addColorStop(1, '#58b8b018');
    pen.fill();
  }

  #drawResponse() {
    const { pen, width, height } = this, curve = this.#curve;
    const x = i => width * i / (curve.length - 1);
    pen.beginPath();
    curve.forEach((decibels, i) => Number.isNaN(decibels) || pen.lineTo(x(i), this.#y(decibels)));
    Object.assign(pen, { lineJoin: 'round', strokeStyle: '#ff9d3c', lineWidth: 2, textAlign: 'center' });
    pen.stroke();
    let free = 0;
    for (const i of notchesIn(curve)) {
      if (x(i) < free || x(i) > width - 20) continue;
      const hertz = +hertzAt(i / (curve.length - 1)).toPrecision(3);
      const y = Math.min(height - 16, this.#y(curve[i]) + 6);
      pen.fillStyle = '#101516d8';
      pen.fillRect(x(i) - 20, y, 40, 15);
      pen.fillStyle = '#ffc489';
      pen.fillText(hertz < 1000 ? Math.round(hertz) : `${hertz / 1000}k`, x(i), y + 11);
      free = x(i) + 44;
    }
  }
}

function hertzAt(share) {
  return LOW_HZ * (HIGH_HZ / LOW_HZ) ** share;
}

/** The lowest point of each dip that is deep on both sides. */
function notchesIn(curve) {
  const notches = [];
  let crest = -Infinity, lowest = -1;
  curve.forEach((decibels, i) => {
    if (lowest >= 0 && decibels > curve[lowest] + NOTCH_DEPTH_DB) {
      notches.push(lowest);
      [crest, lowest] = [decibels, -1];
    }
    if (decibels > crest) crest = decibels;
    if (decibels < (lowest < 0 ? crest - NOTCH_DEPTH_DB : curve[lowest])) lowest = i;
  });
  return notches;
}
