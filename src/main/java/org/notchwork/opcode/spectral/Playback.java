package org.notchwork.opcode.spectral;

import java.util.List;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Spectrum;
import org.notchwork.unit.value.Spectrum.Layout;

/**
 * pvsbufread: each hop, a frame between the two of a {@link Recording} around some time.
 *
 * <p>Quirk: it never reads the ring's last frame, and takes bin numbers for places in the frame,
 * which has two to a bin. So a range is read an octave low, and at most half the spectrum is.
 */
final class Playback extends Opcode {
  private final Spectrum out = call.spectrumOut("fOut");
  private final Control time = call.control("kSeconds");
  private final Control handle = call.control("kHandle");
  private final Control lowest = call.control("kLowest=0");
  private final Control highest = call.control("kHighest=0");
  private final Control clears = call.control("iClear=0");
  private final List<Recording> all = call.reads(Recording.ALL);
  private long elapsed;

  Playback(Call call) {
    super(call);
  }

  @Override
  public void init() {
    out.restart(recording().layout);
    elapsed = out.layout().hop();
  }

  private Recording recording() {
    int number = (int) handle.get();
    if (number < 0 || number >= all.size()) {
      throw new Fault("no pvsbuffer has the handle " + number);
    }
    return all.get(number);
  }

  @Override
  public void perform(int from, int to) {
    Layout layout = out.layout();
    if (layout.hop() == 0) {
      throw Fault.notInitialised();
    }
    if (elapsed >= layout.hop()) {
      Recording source = recording();
      boolean fits = source.layout.size() == layout.size() && source.layout.hop() == layout.hop();
      if (!fits || clears.get() != 0) {
        out.clear();
      }
      if (fits) {
        read(source, layout);
      }
      elapsed -= layout.hop();
      out.setSerial(out.serial() + 1);
    }
    elapsed += instance.ksmps();
  }

  private void read(Recording source, Layout layout) {
    int usable = source.capacity - 1;
    double position = Numbers.wrap(time.get() * (instance.sampleRate() / layout.hop()), usable);
    if (!(position >= 0)) {
      throw new Fault(usable == 0 ? "the buffer must hold two frames" : "the time is not a number");
    }
    int index = (int) position;
    double fraction = position - index;
    float[] frame = out.values();
    int here = index * frame.length;
    int next = (index + 1) % usable * frame.length;
    int top = layout.size() / 2;
    int start = Math.max(0, Math.min(binOf(lowest, layout), top));
    int end = binOf(highest, layout);
    end = end <= start ? top + 2 : Math.min(end, top + 2);
    end += (end - start) % 2;
    float[] ring = source.ring;
    for (int at = start; at < end; at++) {
      frame[at] = (float) (ring[here + at] + fraction * (ring[next + at] - ring[here + at]));
    }
  }

  private int binOf(Control frequency, Layout layout) {
    return (int) ((int) frequency.get() / instance.sampleRate() * layout.size());
  }
}
