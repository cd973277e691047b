package org.notchwork.opcode.space;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * vbap: Pulkki's vector base amplitude panning. The gains come from a {@link Layout} and a {@link
 * Spread}, are scaled to a total power of 1 over the outputs, and glide to each new value in a
 * block.
 *
 * <p>Quirk: an output array gets as many elements as the layout has bases, not speakers. An output
 * that is also the input changes it for the later outputs. In a note's first block, which may be
 * short, the glide is counted from the block's start.
 */
final class VectorPan extends Opcode {

  private final Bundle outs;
  private final double[] in = call.audio("aIn");
  private final Control azimuth = call.control("kAzimuth");
  private final Control elevation = call.control("kElevation=0");
  private final Control width = call.control("kSpread=0");
  private final Control layoutNumber = call.control("iLayout=0");
  private final Layouts layouts = call.atInit(Layouts.KEY);
  private final Direction source = new Direction();
  private final Spread spread = new Spread();
  private @Nullable Layout layout;
  private double[] gains = {};
  private double[] lastGains = {};
  private double knownAzimuth;
  private double knownElevation;
  private double knownWidth;

  private VectorPan(Call call, String outputs) {
    super(call);
    outs = Bundle.outputsOf(call, outputs);
  }

  static List<Form> forms() {
    return List.of(
        Form.of(call -> new VectorPan(call, "aOut, aMore...")),
        Form.of(call -> new VectorPan(call, "aOut[]")));
  }

  /** vbap under an older name, which sets the least number of outputs. */
  static Form withOutputs(int least) {
    StringBuilder outputs = new StringBuilder();
    for (int i = 1; i <= least; i++) {
      outputs.append("aOut").append(i).append(", ");
    }
    return Form.of(call -> new VectorPan(call, outputs + "aMore..."));
  }

  @Override
  public void init() {
    Layout found = layouts.find(layoutNumber.get());
    layout = found;
    outs.resize(found.bases().length);
    gains = Numbers.buffer(gains, outs.count(), "the outputs");
    lastGains = Numbers.buffer(lastGains, outs.count(), "the outputs");
    spread.start(source.aim(azimuth.get(), elevation.get()));
    steer(found);
  }

  @Override
  public void perform(int from, int to) {
    Layout speakers = layout;
    if (speakers == null) {
      throw Fault.notInitialised();
    }
    System.arraycopy(gains, 0, lastGains, 0, gains.length);
    if (azimuth.get() != knownAzimuth
        || elevation.get() != knownElevation
        || width.get() != knownWidth) {
      steer(speakers);
    }
    for (int channel = 0; channel < gains.length; channel++) {
      double start = lastGains[channel];
      double slope = (gains[channel] - start) / (to - from);
      if (slope == 0) {
        outs.scale(channel, in, start, from, to);
      } else {
        double[] out = outs.channel(channel);
        for (int i = from; i < to; i++) {
          out[i] = in[i] * (start + (i + 1) * slope);
        }
      }
    }
  }

  private void steer(Layout speakers) {
    knownAzimuth = azimuth.get();
    knownElevation = elevation.get();
    knownWidth = width.get();
    Arrays.fill(gains, 0);
    speakers.addGains(source.aim(knownAzimuth, speakers.flat() ? 0 : knownElevation), gains);
    if (knownWidth > 0) {
      spread.addGains(speakers, source, knownAzimuth, Math.min(100, knownWidth), gains);
    }
    double power = 0;
    for (double gain : gains) {
      power += gain * gain;
    }
    double scale = 1 / Math.sqrt(power);
    for (int channel = 0; channel < gains.length; channel++) {
      gains[channel] *= scale;
    }
  }
}
