package org.notchwork.opcode.spectral;

import org.notchwork.lang.orchestra.Trait;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.value.Control;

/**
 * pvsmaska and pvstencil, which weigh each bin by a point of a table. Quirk: both set the table's
 * negative points to 0 for good.
 */
abstract class Mask extends Transform {
  private final Tables tables = call.reads(Tables.KEY);

  Table table = Table.NONE;

  private Mask(Call call) {
    super(call);
  }

  static Form scaling() {
    return Form.of(Scaling::new).with(Trait.CHANGES_TABLES);
  }

  static Form stencil() {
    return Form.of(Stencil::new).with(Trait.CHANGES_TABLES);
  }

  final void start(Control number) {
    super.init();
    table = Streams.binTable(tables, number.get(), in.layout());
    double[] points = table.points();
    for (int i = 0; i < points.length; i++) {
      points[i] = Math.max(points[i], 0);
    }
  }

  /** Multiplies each amplitude by 1 − depth + depth·point. */
  private static final class Scaling extends Mask {
    private final Control number = call.control("iTable");
    private final Control depth = call.control("kDepth");

    Scaling(Call call) {
      super(call);
    }

    @Override
    public void init() {
      Streams.requireFrequencies(in);
      start(number);
      out.clear();
    }

    @Override
    void transform(float[] frame, float[] result, int top) {
      double[] points = table.ready().points();
      float dry = 1 - (float) Streams.share(depth.get());
      float wet = 1 - dry;
      for (int bin = 0; bin <= top; bin++) {
        result[2 * bin] = (float) (frame[2 * bin] * (dry + wet * points[bin]));
        result[2 * bin + 1] = frame[2 * bin + 1];
      }
    }
  }

  /** Applies a gain to the amplitudes that are no more than level·point. */
  private static final class Stencil extends Mask {
    private final Control gain = call.control("kGain");
    private final Control level = call.control("kLevel");
    private final Control number = call.control("iTable");

    Stencil(Call call) {
      super(call);
    }

    @Override
    public void init() {
      start(number);
    }

    @Override
    void transform(float[] frame, float[] result, int top) {
      double[] points = table.ready().points();
      float factor = (float) Math.abs(gain.get());
      float height = (float) Math.abs(level.get());
      for (int bin = 0; bin <= top; bin++) {
        float amplitude = frame[2 * bin];
        result[2 * bin] = amplitude > points[bin] * height ? amplitude : amplitude * factor;
        result[2 * bin + 1] = frame[2 * bin + 1];
      }
    }
  }
}
