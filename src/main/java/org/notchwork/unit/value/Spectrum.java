package org.notchwork.unit.value;

import java.util.Arrays;

/**
 * An f variable: the latest frame of a stream of spectra.
 *
 * <p>A frame holds an amplitude and a frequency in Hz for each bin from 0 Hz to half the sample
 * rate, in turn, as 32-bit floats. A reader knows a new frame by its higher serial number.
 */
public final class Spectrum {

  /**
   * How a stream was analysed.
   *
   * @param size the samples in one transform
   * @param hop the samples from one frame to the next
   * @param format 0 for amplitudes and frequencies, which is all that analysis gives
   */
  public record Layout(int size, int hop, int windowSize, int windowType, int format) {
    public int bins() {
      return size / 2 + 1;
    }

    /** As {@code equals}, which a record is slow to link. */
    public boolean matches(Layout other) {
      return size == other.size
          && hop == other.hop
          && windowSize == other.windowSize
          && windowType == other.windowType
          && format == other.format;
    }
  }

  private Layout layout = new Layout(0, 0, 0, 0, 0);
  private float[] values = {};
  private int serial;

  /** The largest frame so far, of which a smaller one is the start. */
  private float[] largest = {};

  public Layout layout() {
    return layout;
  }

  /** The frame. It is empty until the stream starts, and replaced when the size changes. */
  public float[] values() {
    return values;
  }

  public int serial() {
    return serial;
  }

  public void setSerial(int serial) {
    this.serial = serial;
  }

  /**
   * Starts the stream again at serial 1, and keeps the frame unless it outgrows all earlier ones.
   */
  public void restart(Layout layout) {
    this.layout = layout;
    serial = 1;
    int length = layout.size() + 2;
    if (values.length != length) {
      resize(length);
    }
  }

  private void resize(int length) {
    if (length > largest.length) {
      largest = new float[length];
      values = largest;
    } else {
      System.arraycopy(values, 0, largest, 0, values.length);
      values = Arrays.copyOf(largest, length);
    }
  }

  public void clear() {
    Arrays.fill(values, 0);
  }

  public void copyFrom(Spectrum other) {
    layout = other.layout;
    serial = other.serial;
    if (values.length != other.values.length) {
      resize(other.values.length);
    }
    System.arraycopy(other.values, 0, values, 0, values.length);
  }
}
