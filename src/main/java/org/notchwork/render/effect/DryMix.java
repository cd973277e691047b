package org.notchwork.render.effect;

/** Blends a patch's output with its input, which waits for as long as the patch is late. */
final class DryMix {
  private final int inputs;
  private final int outputs;
  private final double[] dry;
  private final double[] waiting;
  private final double mix;
  private int next;

  DryMix(PatchVoices voices, double mix, int latency, int blockFrames) {
    inputs = voices.inputChannels();
    outputs = voices.outputChannels();
    dry = new double[blockFrames * outputs];
    waiting = new double[mix == 1 ? 0 : latency * outputs];
    this.mix = mix;
  }

  void blend(double[] input, double[] wet, int frames) {
    if (mix == 1) {
      return;
    }
    PatchVoices.fit(input, inputs, dry, outputs, frames);
    for (int i = 0; i < frames * outputs; i++) {
      double due = dry[i];
      if (waiting.length > 0) {
        due = waiting[next];
        waiting[next] = dry[i];
        next = (next + 1) % waiting.length;
      }
      wet[i] = mix == 0 ? due : (1 - mix) * due + mix * wet[i];
    }
  }
}
