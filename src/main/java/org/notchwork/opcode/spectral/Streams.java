package org.notchwork.opcode.spectral;

import java.util.Arrays;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Instance;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Spectrum;
import org.notchwork.unit.value.Spectrum.Layout;

/** What the opcodes ask of a stream of spectra. */
final class Streams {
  private static final int MAX_SIZE = 1 << 20;

  /** The most numbers that one opcode keeps of past frames. */
  private static final int MAX_KEPT = 1 << 26;

  private static final int LONGEST_SLIDING_HOP = 10;

  private Streams() {}

  /** The size of a transform, a window or a hop. */
  static int size(double samples, String what) {
    if (samples > MAX_SIZE) {
      throw Fault.limit(what + " may be at most " + MAX_SIZE + " samples");
    }
    if (!(samples >= 1)) {
      throw new Fault(what + " must be at least 1 sample, not " + samples);
    }
    return (int) samples;
  }

  /** A layout whose hop is a quarter of the size, and whose window is the size, unless given. */
  static Layout layout(double size, double hop, double window, double windowType, int format) {
    int samples = size(size, "the FFT size");
    return new Layout(
        samples,
        hop == 0 ? samples / 4 : size(hop, "the hop"),
        window == 0 ? samples : size(window, "the window"),
        (int) windowType,
        format);
  }

  /** At so short a hop Csound makes a frame for every sample, by another method. */
  static void refuseSliding(double hop, Instance instance) {
    if (hop >= 0 && ((int) hop < instance.ksmps() || (int) hop <= LONGEST_SLIDING_HOP)) {
      throw Fault.unsupported(
          "sliding analysis is not supported: the hop must be over 10 and at least ksmps, not "
              + (int) hop);
    }
  }

  /** The layout of a stream that something has started. */
  static Layout started(Spectrum stream) {
    if (stream.layout().hop() == 0) {
      throw new Fault("the f signal has not been started, as by pvsanal or pvsinit");
    }
    return stream.layout();
  }

  static void requireFrequencies(Spectrum stream) {
    if (stream.layout().format() != 0) {
      throw new Fault("the f signal must hold amplitudes and frequencies (format 0)");
    }
  }

  static void requireAlike(Spectrum one, Spectrum other) {
    if (!one.layout().matches(other.layout())) {
      throw new Fault("the f signals differ in FFT size, hop or window");
    }
  }

  /** The frame of a stream that is read as one of at least some size. */
  static float[] frame(Spectrum stream, int size) {
    if (stream.values().length < size + 2) {
      throw new Fault("an f signal has the FFT size " + stream.layout().size() + ", not " + size);
    }
    return stream.values();
  }

  /** Zeroed room for some frames, end to end, which is {@code old} again if that fits exactly. */
  static float[] room(float[] old, double frames, Layout layout) {
    double numbers = Math.floor(frames) * (layout.size() + 2);
    if (numbers > MAX_KEPT) {
      throw Fault.limit("the frames that are kept may hold at most " + MAX_KEPT + " numbers");
    }
    if (!(frames >= 1)) {
      throw new Fault("the time must be long enough for one frame");
    }
    if (old.length != numbers) {
      return new float[(int) numbers];
    }
    Arrays.fill(old, 0);
    return old;
  }

  /** A table with a point for each bin, counting its guard point. */
  static Table binTable(Tables tables, double number, Layout layout) {
    Table table = tables.find(number);
    if (table.points().length < layout.bins()) {
      throw new Fault(
          "table " + Numbers.round(number) + " is too small for " + layout.bins() + " bins");
    }
    return table;
  }

  /** An amount, kept from 0 to 1. */
  static double share(double amount) {
    return amount >= 0 ? Math.min(amount, 1) : 0;
  }
}
