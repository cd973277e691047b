package org.notchwork.opcode.sampler;

import org.jspecify.annotations.Nullable;
import org.notchwork.toolkit.table.Recording;
import org.notchwork.toolkit.table.Table;

/** Adds up what the two heads of a {@link CrossfadedLoop} read, for one frame of its output. */
final class HeadMixer {
  private final double[] left;
  private final double @Nullable [] right;
  private double[] points = {};
  private int channels;
  private double leftSum;
  private double rightSum;

  HeadMixer(double[][] outs) {
    left = outs[0];
    right = outs.length > 1 ? outs[1] : null;
  }

  void use(Table table) {
    points = table.points();
    channels = Recording.channels(table);
  }

  void add(double position, double gain) {
    leftSum += gain * Recording.linear(points, position, channels, 0);
    if (right != null) {
      rightSum += gain * Recording.linear(points, position, channels, 1);
    }
  }

  /** Quirk: on the way into a loop that goes to and fro, the right is the left at double speed. */
  void addLeadIn(double position) {
    int frame = (int) position;
    leftSum += Recording.linear(points, position, channels, 0);
    rightSum += Recording.linear(points, position + frame * (channels - 1.0), channels, 0);
  }

  /** Quirk: between its fades, the backward head silences the forward one, but only on the left. */
  void addAlone(double position, boolean backward) {
    leftSum = backward ? 0 : leftSum;
    add(position, 1);
  }

  void write(int sample, double gain) {
    left[sample] = gain * leftSum;
    if (right != null) {
      right[sample] = gain * rightSum;
    }
    leftSum = 0;
    rightSum = 0;
  }
}
