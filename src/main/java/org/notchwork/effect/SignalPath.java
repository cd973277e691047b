package org.notchwork.effect;

import java.util.Arrays;

/** What surrounds every model on the audio thread: stereo, glides, bypass and the NaN guard. */
final class SignalPath {
  final int inputChannels;
  final Circuit circuit;

  /** Holds one frame's input before {@link #processFrame} and its output afterwards. */
  final double[] frame;

  private final Glide glide;
  private final int fadeFrames;

  /** Delays the bypassed sound by the circuit's latency. */
  private final double[] bypassLine;

  private int bypassIndex;
  private EffectSettings wanted;
  private boolean wantsBypass;

  /** From 0 for all effect to {@link #fadeFrames} for all input. */
  private int bypassFade;

  private boolean started;

  SignalPath(EffectSettings settings, double sampleRate, int inputChannels) {
    this.inputChannels = inputChannels;
    wanted = settings;
    frame = new double[inputChannels == 1 && settings.makesStereo() ? 2 : inputChannels];
    fadeFrames = (int) Math.round(Glide.SECONDS * sampleRate);
    glide = new Glide(settings, fadeFrames);
    circuit = Circuit.of(glide, sampleRate, frame.length);
    bypassLine = new double[circuit.latency() * frame.length];
    circuit.reset();
  }

  void reset(EffectSettings settings, boolean bypassed) {
    wanted = settings;
    wantsBypass = bypassed;
    bypassFade = bypassed ? fadeFrames : 0;
    Arrays.fill(bypassLine, 0);
    glide.jumpTo(settings);
    circuit.reset();
    started = false;
  }

  void aimAt(EffectSettings settings, boolean bypassed) {
    if (!started && (settings != wanted || bypassed != wantsBypass)) {
      reset(settings, bypassed);
    }
    wanted = settings;
    wantsBypass = bypassed;
  }

  void processFrame() {
    started = true;
    if (glide.startTowards(wanted)) {
      circuit.startGlide();
    }
    if (glide.isMoving()) {
      glide.advance();
      circuit.retune();
    }
    bypassFade = wantsBypass ? Math.min(bypassFade + 1, fadeFrames) : Math.max(bypassFade - 1, 0);
    if (inputChannels < frame.length) {
      frame[1] = frame[0];
    }
    for (int channel = 0; channel < frame.length; channel++) {
      double dry = Double.isFinite(frame[channel]) ? frame[channel] : 0;
      double processed = circuit.process(channel, dry);
      if (!Double.isFinite(processed)) {
        // An overflow would otherwise stay in the feedback loop for good.
        circuit.clear(channel);
        processed = 0;
      }
      frame[channel] = withBypass(processed, dry);
    }
    circuit.advance();
  }

  private double withBypass(double processed, double dry) {
    double aligned = dry;
    if (bypassLine.length > 0) {
      aligned = bypassLine[bypassIndex];
      bypassLine[bypassIndex] = dry;
      bypassIndex = bypassIndex + 1 == bypassLine.length ? 0 : bypassIndex + 1;
    }
    if (bypassFade == 0) {
      return processed;
    }
    return Curves.blend(processed, aligned, Curves.ease((double) bypassFade / fadeFrames));
  }
}
