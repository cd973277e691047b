// Plays the packets from a short queue. The queue grows after a drop-out, and slowly shrinks, but
// not quite as far as before, so that it settles at what this machine needs.

const [FIRST_LEAD, MOST_LEAD, LEAD_STEP, HIGHEST_FLOOR, FLOOR_STEP] = [0.035, 0.25, 0.015, 0.08, 0.005].map(seconds => seconds * sampleRate);
const SHRINKING = 0.001;
const STALE = 0.3 * sampleRate;
const REPORT_FRAMES = 0.25 * sampleRate;
const FADE_STEP = 1 / (0.005 * sampleRate);

registerProcessor('speaker', class extends AudioWorkletProcessor {
  receiver = null;
  packets = [];
  at = 0;
  queued = 0;
  fullest = 0;
  sinceReport = 0;
  lead = FIRST_LEAD;
  floor = FIRST_LEAD;
  flowing = false;
  dropOuts = 0;
  fade = 0;
  held = [0, 0];

  constructor() {
    super();
    this.port.onmessage = ({ data: receiver }) => {
      this.receiver?.close();
      Object.assign(this, { receiver, packets: [], at: 0, queued: 0, flowing: false, fade: 0 });
      if (receiver) receiver.onmessage = ({ data }) => this.receiver === receiver && this.enqueue(data);
    };
  }

  enqueue(packet) {
    this.packets.push(packet);
    this.queued += packet.samples.length / 2;
    if (this.queued > this.lead + STALE) {
      while (this.queued > this.lead) {
        this.queued -= (this.packets.shift().samples.length - this.at) / 2;
        this.at = 0;
      }
      this.dropOut();
    }
    this.fullest = Math.max(this.fullest, this.queued);
    this.flowing ||= this.queued >= this.lead;
  }

  dropOut() {
    if (!this.flowing) return;
    this.dropOuts++;
    this.flowing = false;
    this.fade = 0;
    this.lead = Math.min(MOST_LEAD, this.lead + LEAD_STEP);
    this.floor = Math.min(HIGHEST_FLOOR, this.floor + FLOOR_STEP);
  }

  process(inputs, [[left, right]]) {
    for (let i = 0; i < left.length; i++) {
      if (!this.queued) this.dropOut();
      if (this.flowing) {
        this.next();
      } else {
        this.held[0] *= 1 - FADE_STEP;
        this.held[1] *= 1 - FADE_STEP;
      }
      left[i] = this.held[0];
      right[i] = this.held[1];
    }
    this.lead = Math.max(this.floor, this.lead - SHRINKING * left.length);
    if ((this.sinceReport += left.length) >= REPORT_FRAMES) {
      if (this.flowing && this.fullest) this.receiver.postMessage((this.fullest - this.lead) / sampleRate);
      this.sinceReport = this.fullest = 0;
    }
    return true;
  }

  next() {
    const { samples, moment } = this.packets[0];
    if (moment && !this.at) this.port.postMessage({ ...moment, dropOuts: this.dropOuts, leadMs: 1000 * this.lead / sampleRate });
    this.fade = Math.min(1, this.fade + FADE_STEP);
    for (let side = 0; side < 2; side++) this.held[side] += this.fade * (samples[this.at++] - this.held[side]);
    this.queued--;
    if (this.at === samples.length) {
      this.packets.shift();
      this.at = 0;
    }
  }
});
