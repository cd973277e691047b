package org.notchwork.opcode.delay;

import org.notchwork.toolkit.delay.DelayLine;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * deltap, deltapn, deltapi and deltap3: read an open line. The block is not yet written, so a delay
 * of less than a control period reads the line's far end. A k-rate delay wraps around the line any
 * number of times, but a negative one in seconds only once, as does an a-rate one.
 */
final class Tap extends Opcode {
  /** Quirk, silent margin: just before its line Csound reads bookkeeping, which sounds as 0. */
  private static final int SILENT_MARGIN = 3;

  private static final String OUTSIDE = "the delay time is outside the line that delayr opened";

  private final double[] out = call.audioOut("aOut");
  private final OpenLines openLines = call.linkedBy(OpenLines.KEY);
  private final Signal time;
  private final boolean inSamples;
  private final Control index;
  private final int points;
  private DelayLine line = new DelayLine();

  private Tap(Call call, int points, boolean inSamples) {
    super(call);
    this.inSamples = inSamples;
    time = call.signal(inSamples ? "xSamples" : points == 1 ? "kSeconds" : "xSeconds");
    index = call.control("iIndex=0");
    this.points = points;
  }

  static Form nearest() {
    return Form.of(call -> new Tap(call, 1, false));
  }

  static Form inSamples() {
    return Form.of(call -> new Tap(call, 1, true));
  }

  static Form linear() {
    return Form.of(call -> new Tap(call, 2, false));
  }

  static Form cubic() {
    return Form.of(call -> new Tap(call, 4, false));
  }

  @Override
  public void init() {
    line = openLines.find(Numbers.round(index.get()));
  }

  @Override
  public void perform(int from, int to) {
    line.requireInitialised();
    if (time.isAudio()) {
      sweep(from, to);
      return;
    }
    double delay = checked(time.at(0) * samplesPerUnit());
    int whole = points == 1 && !inSamples ? Numbers.round(delay) : Numbers.truncate(delay);
    long behind = (long) line.position() - whole;
    int length = line.length();
    if (!inSamples && behind >= 2L * length) {
      throw new Fault(OUTSIDE);
    }
    behind += behind < 0 ? length : 0;
    int place = behind >= 0 && behind < length ? (int) behind : Math.floorMod(behind, length);
    if (points == 1) {
      line.copy(place, out, from, to);
    } else if (place >= 2 && place + to - from < length) {
      for (int i = from; i < to; i++) {
        out[i] = readInside(place + i - from, delay - whole);
      }
    } else {
      for (int i = from; i < to; i++) {
        out[i] = read(place, delay - whole);
        place = line.after(place);
      }
    }
  }

  private void sweep(int from, int to) {
    // Quirk, shifted times: in a note's late first block, deltap3 reads them from the block's
    // start.
    int shift = points == 4 ? from : 0;
    int start = line.position() - from;
    for (int i = from; i < to; i++) {
      i = sweepInside(start, shift, i, to);
      if (i < to) {
        out[i] = readAnywhere(start + i, time.at(i - shift) * samplesPerUnit());
      }
    }
  }

  /** Goes on while the place is clear of the line's seam, and returns where it stopped. */
  private int sweepInside(int start, int shift, int from, int to) {
    double[] times = time.samples();
    double scale = samplesPerUnit();
    int length = line.length();
    for (int i = from; i < to; i++) {
      double delay = times[i - shift] * scale;
      int whole = (int) delay;
      int place = start + i - whole;
      place = place < 0 ? place + length : place;
      if (!(Math.abs(delay) < length) || place < 2 || place >= length - 1) {
        return i;
      }
      out[i] = readInside(place, delay - whole);
    }
    return to;
  }

  /** As {@link #read}, clear of the seam. */
  private double readInside(int place, double fraction) {
    double here = line.at(place);
    double earlier = line.at(place - 1);
    return points == 4
        ? Numbers.cubic(line.at(place + 1), here, earlier, line.at(place - 2), fraction)
        : interpolate(0, here, earlier, 0, fraction);
  }

  private double readAnywhere(int now, double delay) {
    int length = line.length();
    int whole = (int) checked(delay);
    long place = (long) now - whole;
    place += place < 0 ? length : place >= length ? -length : 0;
    return place >= 0 && place < length
        ? read((int) place, delay - whole)
        : readMargin(place, delay - whole);
  }

  private double samplesPerUnit() {
    return inSamples ? 1 : instance.sampleRate();
  }

  private double checked(double delay) {
    if (points > 1 && !Double.isFinite(delay)) {
      throw new Fault("the delay time is not a finite number");
    }
    return delay;
  }

  /** The value a fraction of a sample before a place in the line. */
  private double read(int place, double fraction) {
    int earlier = line.before(place);
    return interpolate(
        line.at(line.after(place)),
        line.at(place),
        line.at(earlier),
        line.at(line.before(earlier)),
        fraction);
  }

  private double readMargin(long place, double fraction) {
    if (place >= 0 || place < -SILENT_MARGIN || line.length() <= SILENT_MARGIN) {
      throw new Fault(OUTSIDE);
    }
    int earlier = (int) place - 1 + line.length();
    return interpolate(
        place == -1 ? line.at(0) : 0, 0, line.at(earlier), line.at(line.before(earlier)), fraction);
  }

  private double interpolate(
      double later, double here, double earlier, double earliest, double fraction) {
    if (points == 1) {
      return here;
    }
    return points == 2
        ? here + (earlier - here) * fraction
        : Numbers.cubic(later, here, earlier, earliest, fraction);
  }
}
