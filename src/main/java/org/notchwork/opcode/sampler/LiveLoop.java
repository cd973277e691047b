package org.notchwork.opcode.sampler;

import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * sndloop: passes its input on, records a loop and a crossfade of it when switched on, and then
 * plays the loop, without interpolation. The crossfade's tail fades out over the loop's head.
 *
 * <p>Quirk: a new loop plays from wherever the last one stopped, even an earlier note's. A
 * recording that is switched off during a fade leaves the next to fade from that level.
 */
final class LiveLoop extends Opcode {
  private final double[] out = call.audioOut("aOut");
  private final Control recordingLight = call.controlOut("kRecording");
  private final double[] in = call.audio("aIn");
  private final Control pitch = call.control("kPitch");
  private final Control on = call.control("kOn");
  private final Control duration = call.control("iDuration");
  private final Control crossfade = call.control("iCrossfade");
  private double[] loop = {};
  private int length;
  private int fade;
  private int recorded;
  private double level;
  private double position;

  LiveLoop(Call call) {
    super(call);
  }

  @Override
  public void init() {
    double samples = duration.get() * instance.sampleRate();
    double fading = crossfade.get() * instance.sampleRate();
    if (!(samples >= 1 && fading > -1 && Math.floor(fading) <= samples)) {
      throw new Fault("the loop must last a sample at least, and the crossfade from 0 to as long");
    }
    if (Math.floor(samples) > loop.length) {
      loop = Numbers.buffer(loop, samples, "a loop");
    }
    length = (int) samples;
    fade = (int) fading;
    recorded = 0;
    level = 0;
  }

  @Override
  public void perform(int from, int to) {
    if (length == 0) {
      throw Fault.notInitialised();
    }
    boolean running = Numbers.truncate(on.get()) != 0;
    int passed = running ? Math.min(to - from, length + fade - recorded) : to - from;
    if (running) {
      record(from, from + passed);
    } else {
      recorded = 0;
    }
    System.arraycopy(in, from, out, from, passed);
    double step = pitch.get();
    for (int i = from + passed; i < to; i++) {
      out[i] = loop[(int) position];
      position = Numbers.wrap(position + step, length);
    }
    recordingLight.set(running && recorded < length + fade ? 1 : 0);
  }

  private void record(int from, int to) {
    for (int i = from; i < to; i++, recorded++) {
      if (recorded < fade) {
        loop[recorded] = in[i] * level;
        level += 1.0 / fade;
      } else if (recorded < length) {
        loop[recorded] = in[i];
      } else {
        loop[recorded - length] += in[i] * level;
        level -= 1.0 / fade;
      }
    }
  }
}
