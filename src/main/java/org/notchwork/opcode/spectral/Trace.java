package org.notchwork.opcode.spectral;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.NumberArray;

/**
 * pvstrace: keeps the loudest bins, and any that tie with the least of them.
 *
 * <p>Quirk: with a range of bins, the loudest amplitudes of earlier frames stay in the contest, and
 * bins outside the range are kept too if they are loud enough.
 */
final class Trace extends Transform {
  private final Control[] settings;
  private final @Nullable NumberArray kept;
  private final LoudestFirst order = new LoudestFirst();
  private double[] contest = {};

  private Trace(Call call, boolean lists) {
    super(call);
    settings = call.controls(lists ? "kCount, iSort=0, iFromBin=0, iToBin=0" : "kCount");
    kept = lists ? call.numbersOut("kBins[]") : null;
  }

  static List<Form> forms() {
    return List.of(Form.of(call -> new Trace(call, false)), Form.of(call -> new Trace(call, true)));
  }

  @Override
  public void init() {
    super.init();
    int bins = in.layout().bins();
    if (contest.length != bins) {
      contest = new double[bins];
    }
    if (kept != null) {
      kept.reshape(bins);
    }
  }

  @Override
  void transform(float[] frame, float[] result, int top) {
    int first = kept == null ? 0 : (int) settings[2].get();
    int end = kept == null ? 0 : (int) settings[3].get();
    end = end <= 0 ? top + 1 : Math.min(end, top + 1);
    if (first < 0 || first > end) {
      throw new Fault("the first bin must be from 0 to " + end + ", not " + first);
    }
    for (int bin = first; bin < end; bin++) {
      contest[bin - first] = frame[2 * bin];
    }
    int count = Math.max(1, (int) settings[0].get());
    double least = Ranks.select(contest, Math.max(0, contest.length - count));
    if (kept != null) {
      list(frame, top, least, kept);
    }
    for (int at = 0; at <= 2 * top; at += 2) {
      boolean stays = frame[at] >= least;
      result[at] = stays ? frame[at] : 0;
      result[at + 1] = stays ? frame[at + 1] : 0;
    }
  }

  /** The numbers of the bins that stay, in order or loudest first, and then zeros. */
  private void list(float[] frame, int top, double least, NumberArray array) {
    double[] numbers = array.elements();
    int count = 0;
    for (int bin = 0; bin <= top; bin++) {
      if (frame[2 * bin] >= least) {
        numbers[count++] = bin;
      }
    }
    if (settings[1].get() > 0) {
      order.sort(numbers, count, frame);
    }
    Arrays.fill(numbers, count, Math.max(count, array.length()), 0);
  }
}
