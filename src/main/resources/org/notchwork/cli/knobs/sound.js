// Plays what the server sends. The sound goes from receiver.js straight to speaker.js, each on a
// thread of its own, so that a busy page cannot break it up.

export class Sound {
  playing = false;
  dropOuts = 0;
  leadMs = 0;
  analyser = null;
  #context = null;
  #receiver = null;
  #speaker = null;

  /** One hears of each moment as it is played, and the other why the sound has stopped unasked. */
  constructor(onMoment, onStop) {
    Object.assign(this, { onMoment, onStop });
  }

  async start(sampleRate) {
    if (this.playing) return;
    this.playing = true;
    try {
      await (this.opened ??= this.#open(sampleRate));
      await this.#context.resume();
    } catch (error) {
      this.playing = false;
      throw error;
    }
    if (!this.playing || this.#receiver) return;
    const { port1, port2 } = new MessageChannel();
    this.#speaker.port.postMessage(port1, [port1]);
    this.#receiver = new Worker('receiver.js');
    this.#receiver.postMessage(port2, [port2]);
    this.#receiver.onmessage = ({ data }) => {
      this.stop();
      this.onStop(data);
    };
  }

  async #open(sampleRate) {
    const context = this.#context = new AudioContext({ sampleRate, latencyHint: 'interactive' });
    await context.audioWorklet.addModule('speaker.js');
    this.#speaker = new AudioWorkletNode(context, 'speaker', { numberOfInputs: 0, outputChannelCount: [2] });
    this.#speaker.port.onmessage = ({ data }) => {
      ({ dropOuts: this.dropOuts, leadMs: this.leadMs } = data);
      this.onMoment(data);
    };
    this.analyser = new AnalyserNode(context, { fftSize: 8192, smoothingTimeConstant: 0.4 });
    this.#speaker.connect(this.analyser).connect(context.destination);
  }

  stop() {
    this.playing = false;
    this.#speaker?.port.postMessage(null);
    this.#receiver?.terminate();
    this.#receiver = null;
  }
}
