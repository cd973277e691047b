package org.notchwork.effect.model;

import java.util.Arrays;
import org.notchwork.effect.Control;
import org.notchwork.effect.EffectSettings;
import org.notchwork.effect.Response;
import org.notchwork.effect.sweep.Curves;
import org.notchwork.effect.sweep.Glide;
import org.notchwork.effect.sweep.Sweep;

/** What surrounds every model on the audio thread: stereo, glides, bypass and the NaN guard. */
public final class SignalPath {
  public final int inputChannels;

  /** Holds one frame's input before {@link #processFrame} and its output afterwards. */
  public final double[] frame;

  private final Circuit circuit;
  private final Glide glide;
  private final int fadeFrames;

  /** Delays the bypassed sound by the circuit's latency. */
  private final double[] bypassLine;

  private int bypassIndex;
  private EffectSettings wanted;

  /** The length of the straight line to {@link #wanted}, or 0 for the usual glide. */
  private int rampFrames;

  private boolean wantsBypass;

  /** From 0 for all effect to {@link #fadeFrames} for all input. */
  private int bypassFade;

  private boolean started;

  public SignalPath(EffectSettings settings, double sampleRate, int inputChannels) {
    this.inputChannels = inputChannels;
    wanted = settings;
    frame = new double[inputChannels == 1 && settings.makesStereo() ? 2 : inputChannels];
    fadeFrames = (int) Math.round(Glide.SECONDS * sampleRate);
    glide = new Glide(settings, fadeFrames);
    circuit = circuitFor(glide, sampleRate, frame.length);
    bypassLine = new double[circuit.latency() * frame.length];
    circuit.reset();
  }

  private static Circuit circuitFor(Glide glide, double sampleRate, int channels) {
    Sweep sweep = new Sweep(glide, sampleRate);
    return switch (glide.to().model()) {
      case PHASER1 -> new ChainCircuit(sweep, channels, Phaser1Chain::new);
      case PHASER2 -> new ChainCircuit(sweep, channels, Phaser2Chain::new);
      case STAGGERED -> new ChainCircuit(sweep, channels, StaggeredChain::new);
      case PEDAL -> new PedalCircuit(new PedalSweep(glide, sampleRate), channels);
      case LOFI -> new LofiCircuit(sweep, channels);
      case DELAY -> new DelayCircuit(sweep, channels);
    };
  }

  public void reset(EffectSettings settings, boolean bypassed) {
    wanted = settings;
    wantsBypass = bypassed;
    bypassFade = bypassed ? fadeFrames : 0;
    Arrays.fill(bypassLine, 0);
    glide.jumpTo(settings);
    circuit.reset();
    started = false;
  }

  public void aimAt(EffectSettings settings, boolean bypassed) {
    if (!started && (settings != wanted || bypassed != wantsBypass)) {
      reset(settings, bypassed);
    }
    rampFrames = settings == wanted ? rampFrames : 0;
    wanted = settings;
    wantsBypass = bypassed;
  }

  public void rampTo(EffectSettings settings, int frames) {
    wanted = settings;
    rampFrames = frames;
  }

  public void processFrame() {
    started = true;
    if (glide.startTowards(wanted, rampFrames)) {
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

  public double sampleRate() {
    return circuit.sampleRate;
  }

  public int latency() {
    return circuit.latency();
  }

  public double sweepPosition() {
    return circuit.sweep.position() + glide.get(Control.START_PHASE) / 360;
  }

  /** Refuses settings that the model was not made large enough for. Any thread may ask. */
  public void requireRoomFor(EffectSettings settings) {
    circuit.requireRoomFor(settings);
  }

  /** The frozen response at {@code omega} radians per sample. Any thread may ask. */
  public Response response(EffectSettings settings, double position, double omega) {
    Gain gain = circuit.response(settings, position, omega);
    return new Response(gain.real(), gain.imaginary());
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
