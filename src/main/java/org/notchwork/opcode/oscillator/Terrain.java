package org.notchwork.opcode.oscillator;

import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * wterrain: the height along an ellipse, on a surface that is the product of two tables, each of
 * which repeats over a length of 1. The angle θ is brought into one turn after each block.
 *
 * <pre>
 * y = A · X(centreX + radiusX·sin θ) · Y(centreY + radiusY·cos θ)
 * </pre>
 */
final class Terrain extends Opcode {
  private final double[] out = call.audioOut("aOut");
  private final Control amplitude = call.control("kAmplitude");
  private final Control frequency = call.control("kFrequency");
  private final Control centreX = call.control("kCentreX");
  private final Control centreY = call.control("kCentreY");
  private final Control radiusX = call.control("kRadiusX");
  private final Control radiusY = call.control("kRadiusY");
  private final Control numberX = call.control("iTableX");
  private final Control numberY = call.control("iTableY");
  private final Tables tables = call.reads(Tables.KEY);
  private Table alongX = Table.NONE;
  private Table alongY = Table.NONE;
  private double angle;

  Terrain(Call call) {
    super(call);
  }

  @Override
  public void init() {
    alongX = tables.find(numberX.get());
    alongY = tables.find(numberY.get());
    angle = 0;
  }

  @Override
  public void perform(int from, int to) {
    alongY.ready();
    double step = frequency.get() * (2 * Math.PI / instance.sampleRate());
    for (int i = from; i < to; i++) {
      double x = centreX.get() + radiusX.get() * Math.sin(angle);
      double y = centreY.get() + radiusY.get() * Math.cos(angle);
      out[i] = alongX.atCycles(x) * alongY.atCycles(y) * amplitude.get();
      angle += step;
    }
    angle %= 2 * Math.PI;
  }
}
