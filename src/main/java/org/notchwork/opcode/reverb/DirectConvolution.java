package org.notchwork.opcode.reverb;

import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** dconv: y[n] = Σ table[k]·x[n − k], with no delay, and with the table as it is now. */
final class DirectConvolution extends Opcode {
  private final Signal out = call.signalOut("aOut");
  private final Signal in = call.signal("aIn");
  private final Control size = call.control("iLength");
  private final Control number = call.control("iTable");
  private final Tables tables = call.reads(Tables.KEY);
  private Table table = Table.NONE;

  /** The past inputs, newest first, twice over so that no sum has to wrap around. */
  private double[] history = {};

  private int newest;

  DirectConvolution(Call call) {
    super(call);
  }

  @Override
  public void init() {
    Table found = tables.find(number.get());
    int asked = (int) size.get();
    if (asked == 0) {
      throw new Fault("the length must be at least 1");
    }
    int length = asked < 0 ? found.length() : Math.min(asked, found.length());
    history = Numbers.buffer(history, 2 * length, "a convolution");
    newest = 0;
    table = found;
  }

  @Override
  public void perform(int from, int to) {
    double[] taps = table.ready().points();
    int length = history.length / 2;
    double[] source = in.samples();
    double[] target = out.samples();
    for (int i = from; i < to; i++) {
      newest = (newest == 0 ? length : newest) - 1;
      history[newest] = source[i];
      history[newest + length] = source[i];
      target[i] = dot(taps, history, newest, length);
      if (i % 256 == 0) {
        instance.checkCancelled();
      }
    }
  }

  /** Four sums, so that each addition need not wait for the last. */
  private static double dot(double[] taps, double[] samples, int start, int length) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int k = 0;
    for (; k < length - 3; k += 4) {
      first += taps[k] * samples[start + k];
      second += taps[k + 1] * samples[start + k + 1];
      third += taps[k + 2] * samples[start + k + 2];
      fourth += taps[k + 3] * samples[start + k + 3];
    }
    for (; k < length; k++) {
      first += taps[k] * samples[start + k];
    }
    return first + second + (third + fourth);
  }
}
