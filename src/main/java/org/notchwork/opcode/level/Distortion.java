package org.notchwork.opcode.level;

import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * distort: y = s shape(x / s), where the table spans -1 to 1 and s glides to the input's RMS level
 * divided by the amount.
 */
final class Distortion extends Opcode {
  private static final double LEAST_AMOUNT = 0.001;

  private final double[] out = call.audioOut("aOut");
  private final double[] in = call.audio("aIn");
  private final Control amount = call.control("kAmount");
  private final Control tableNumber = call.control("iTable");
  private final Control cutoff = call.control("iCutoff=10");
  private final Control skip = call.control("iSkip=0");
  private final Tables tables = call.reads(Tables.KEY);
  private final double leastLevel;
  private final PowerMeter meter = new PowerMeter();
  private double[] shape = {};
  private double lastScale;

  Distortion(Call call) {
    super(call);
    leastLevel = instance.setup().fullScale() / 32768;
  }

  @Override
  public void init() {
    shape = tables.findOrSilence(tableNumber.get()).points();
    meter.start(cutoff.get(), instance.sampleRate(), skip.get() != 0);
    if (skip.get() == 0) {
      lastScale = 1000 * leastLevel;
    }
  }

  @Override
  public void perform(int from, int to) {
    if (shape.length == 0) {
      throw Fault.notInitialised();
    }
    double level = Math.max(Math.sqrt(meter.measure(in, from, to)), leastLevel);
    double scale = lastScale;
    double step = (level / Math.max(amount.get(), LEAST_AMOUNT) - scale) / to;
    for (int i = from; i < to; i++) {
      out[i] = shaped(in[i] / scale) * scale;
      scale += step;
    }
    lastScale = scale;
  }

  private double shaped(double x) {
    int last = shape.length - 1;
    double place = last * 0.5 * (1 + x);
    if (!(place > 0 && place < last)) {
      return shape[place > 0 ? last : 0];
    }
    int index = (int) place;
    return shape[index] + (shape[index + 1] - shape[index]) * (place - index);
  }
}
