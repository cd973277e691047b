package org.notchwork.opcode.spectral;

import java.util.Arrays;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * cross2: filters one signal by the spectral envelope of another, frame by frame.
 *
 * <p>Both frames are windowed and padded to twice their length. The second's magnitudes, as shares
 * of the greatest, are taken in bands of 16 bins, and across each band the envelope moves in a line
 * toward that band's peak. The first half of the product's inverse is overlapped, times 5 /
 * overlaps. A bias scales the envelope, except that at 0 the first signal passes unfiltered.
 *
 * <p>Quirk: the first band starts from the signed value at 0 Hz, and rises by its peak plus that.
 * Each imaginary part has the gain of the bin below, and the top two real parts have theirs twice.
 */
final class CrossSynthesis extends Opcode {
  private static final int BAND = 16;

  private final Signal out = call.signalOut("aOut");
  private final Signal in = call.signal("aIn");
  private final Signal model = call.signal("aModel");
  private final Control givenSize = call.control("iSize");
  private final Control givenOverlaps = call.control("iOverlaps");
  private final Control windowNumber = call.control("iWindow");
  private final Control bias = call.control("kBias");
  private final Tables tables = call.reads(Tables.KEY);
  private Table window = Table.NONE;
  private Bins sound = Bins.NONE;
  private Bins shape = Bins.NONE;

  /** Three rings of a frame's length, which share one position. */
  private double[] pastIn = {};

  private double[] pastModel = {};
  private double[] sums = {};
  private double[] envelope = {};
  private int position;
  private int hop;

  CrossSynthesis(Call call) {
    super(call);
  }

  @Override
  public void init() {
    int size = Streams.size(givenSize.get(), "the FFT size");
    if (size < BAND || Integer.bitCount(size) != 1) {
      throw Fault.unsupported("an FFT size that is not a power of two from 16 is not supported");
    }
    int overlaps = Math.max((int) givenOverlaps.get(), 2);
    if (overlaps > size) {
      throw new Fault("there may be at most as many overlaps as the FFT size");
    }
    window = tables.findOrSilence(windowNumber.get());
    hop = size / (2 * Integer.highestOneBit(overlaps - 1));
    sound = sound.ofSize(2 * size);
    shape = shape.ofSize(2 * size);
    pastIn = Numbers.buffer(pastIn, size, "a frame");
    pastModel = Numbers.buffer(pastModel, size, "a frame");
    sums = Numbers.buffer(sums, size, "a frame");
    envelope = Numbers.buffer(envelope, size, "a frame");
    position = 0;
  }

  @Override
  public void perform(int from, int to) {
    window.ready();
    for (int i = from; i < to; i++) {
      pastIn[position] = in.at(i);
      pastModel[position] = model.at(i);
      out.set(i, sums[position]);
      sums[position] = 0;
      position = position + 1 & sums.length - 1;
      if ((position & hop - 1) == 0) {
        addFrame();
      }
    }
  }

  private void addFrame() {
    instance.checkCancelled();
    int size = sums.length;
    cut(pastIn, sound.samples);
    if (bias.get() != 0) {
      cut(pastModel, shape.samples);
      sound.analyse();
      shape.analyse();
      findEnvelope();
      for (int bin = 0; bin < size; bin++) {
        sound.real[bin] *= envelope[bin];
        sound.imaginary[bin + 1] *= envelope[bin];
      }
      sound.real[size - 1] *= envelope[size - 1];
      sound.real[size] *= envelope[size - 1] * envelope[size - 1];
      sound.synthesise();
    }
    double gain = 5.0 * hop / size;
    for (int t = 0; t < size; t++) {
      sums[position + t & size - 1] += sound.samples[t] * gain;
    }
  }

  private void cut(double[] ring, double[] frame) {
    int size = ring.length;
    double pointsPerSample = (double) window.length() / size;
    for (int t = 0; t < size; t++) {
      frame[t] = ring[position + t & size - 1] * window.points()[(int) (t * pointsPerSample)];
    }
    Arrays.fill(frame, size, 2 * size, 0);
  }

  private void findEnvelope() {
    double greatest = 0;
    envelope[0] = shape.real[0];
    for (int bin = 1; bin < envelope.length; bin++) {
      envelope[bin] = shape.amplitude(bin);
      greatest = Math.max(greatest, envelope[bin]);
    }
    double scale = greatest == 0 ? bias.get() : bias.get() / greatest;
    double level = envelope[0];
    for (int start = 0; start < envelope.length; start += BAND) {
      double peak = 0;
      for (int bin = start; bin < start + BAND; bin++) {
        peak = Math.max(peak, envelope[bin]);
      }
      double slope = (start == 0 ? peak + level : peak - level) / BAND;
      for (int step = 0; step < BAND; step++) {
        envelope[start + step] = (level + slope * step) * scale;
      }
      level += slope * (BAND - 1);
    }
  }
}
