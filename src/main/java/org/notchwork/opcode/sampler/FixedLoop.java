package org.notchwork.opcode.sampler;

import java.util.List;
import org.notchwork.toolkit.table.Recording;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * flooper: plays a table T from its beginning to the end of a loop of D frames that starts at S,
 * and then goes round a copy L of that loop, which is made at init with a crossfade of F frames:
 *
 * <pre>
 * L(x) = (x/F)·T(S + x) + (1 − x/F)·T(S + D + x)  for x below F,  and T(S + x) from there on
 * </pre>
 *
 * <p>Quirk: in stereo, the right channel's last frame leads to whatever lies after the copy, and
 * the loop is checked against the table's samples and not its frames.
 */
final class FixedLoop extends Opcode {
  private final Signal[] outs;
  private final Signal amplitude = call.signal("kAmplitude");
  private final Signal pitch = call.signal("kPitch");
  private final Control startTime = call.control("iLoopStart");
  private final Control duration = call.control("iLoopLength");
  private final Control fadeTime = call.control("iCrossfade");
  private final Control number = call.control("iTable");
  private final Tables tables = call.reads(Tables.KEY);
  private Table table = Table.NONE;
  private double[] loop = {};
  private int length;
  private int end;
  private double position;
  private boolean looping;

  private FixedLoop(Call call, String outputs) {
    super(call);
    outs = call.signalOuts(outputs);
  }

  static List<Form> forms() {
    return List.of(
        Form.of(call -> new FixedLoop(call, "aOut")),
        Form.of(call -> new FixedLoop(call, "aLeft, aRight")));
  }

  @Override
  public void init() {
    table = tables.find(number.get());
    int channels = Recording.channels(table);
    int start = (int) (startTime.get() * rate());
    int fade = (int) (fadeTime.get() * rate());
    length = (int) (duration.get() * rate());
    if (channels != outs.length) {
      throw new Fault("the table has " + channels + " channels, but not as many outputs");
    }
    if (length < Math.max(1, fade)) {
      throw new Fault("the loop must last a sample at least, and as long as its crossfade");
    }
    if (start < 0 || (long) start + length + Math.max(0, fade) > table.length()) {
      throw new Fault("the loop and its crossfade must lie within the table");
    }
    if (loop.length < (length + 1) * channels) {
      loop = new double[(length + 1) * channels];
    }
    end = start + length;
    for (int k = 0; k < length * channels; k++) {
      int frame = k / channels;
      double share = frame < fade ? (double) frame / fade : 1;
      double tail = frame < fade ? Recording.point(table.points(), end * channels + k) : 0;
      loop[k] = share * Recording.point(table.points(), start * channels + k) + (1 - share) * tail;
    }
    loop[length * channels] = loop[0];
    position = 0;
    looping = false;
  }

  @Override
  public void perform(int from, int to) {
    double[] points = table.ready().points();
    double rateRatio = rate() / instance.sampleRate();
    for (int i = from; i < to; i++) {
      if (!looping && !(position >= 0 && position < end)) {
        looping = true;
        position = position < 0 ? position : position % end;
      }
      double gain = amplitude.at(i);
      double next = position + pitch.at(i) * rateRatio;
      for (int channel = 0; channel < outs.length; channel++) {
        outs[channel].set(
            i, gain * Recording.linear(looping ? loop : points, position, outs.length, channel));
      }
      position = looping ? Numbers.wrap(next, length) : next;
    }
  }

  private double rate() {
    return Recording.sampleRate(table, instance.sampleRate());
  }
}
