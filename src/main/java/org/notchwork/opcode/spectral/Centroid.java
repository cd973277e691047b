package org.notchwork.opcode.spectral;

import java.util.Arrays;
import org.notchwork.unit.Call;
import org.notchwork.unit.value.Control;

/**
 * pvscent: the mean of (k + 1/2)·sr/N over the bins, weighted by their amplitudes. pvsbandwidth is
 * the root of their weighted squares around it, not divided by the weights.
 *
 * <p>Quirk: at k-rate it is 0 in every period that brings no frame.
 */
final class Centroid extends Follower {
  private final Object out = call.output("#Hertz");
  private final boolean spread;
  private double held;

  Centroid(Call call, boolean spread) {
    super(call);
    this.spread = spread;
  }

  @Override
  public void init() {
    super.init();
    if (out instanceof Control control) {
      control.set(0);
    }
  }

  private void performControl() {
    ((Control) out).set(!takeFrame() ? 0 : spread ? bandwidth() : centroid());
  }

  @Override
  public void perform(int from, int to) {
    if (out instanceof Control) {
      performControl();
      return;
    }
    if (takeFrame()) {
      held = centroid();
    }
    Arrays.fill((double[]) out, from, to, held);
  }

  private double centroid() {
    float[] frame = in.values();
    double moment = 0;
    double total = 0;
    for (int bin = 0; 2 * bin < frame.length; bin++) {
      moment += frame[2 * bin] * (bin + 0.5);
      total += frame[2 * bin];
    }
    return total == 0 ? 0 : moment / total * instance.sampleRate() / in.layout().size();
  }

  private double bandwidth() {
    float[] frame = in.values();
    double centre = centroid();
    double binWidth = instance.sampleRate() / in.layout().size();
    double sum = 0;
    for (int bin = 0; 2 * bin < frame.length; bin++) {
      double distance = (bin + 0.5) * binWidth - centre;
      sum += frame[2 * bin] * distance * distance;
    }
    return Math.sqrt(sum);
  }
}
