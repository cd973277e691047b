package org.notchwork.opcode.spectral;

import java.util.Arrays;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Spectrum.Layout;

/**
 * pvsblur: the mean of the frames before this one, over some time.
 *
 * <p>Quirk: past the longest time the sum is still divided by the frames that were asked for, and
 * before the first frame bin k has twice its centre frequency.
 */
final class Blur extends Transform {
  private final Control time = call.control("kSeconds");
  private final Control longest = call.control("iMostSeconds");
  private float[] past = {};
  private double[] sums = {};
  private double frameRate;
  private int capacity;
  private int newest;

  Blur(Call call) {
    super(call);
  }

  @Override
  public void init() {
    Layout layout = Streams.started(in);
    super.init();
    frameRate = instance.sampleRate() / layout.hop();
    past = Streams.room(past, longest.get() * frameRate, layout);
    sums = Numbers.buffer(sums, layout.size() + 2, "a frame");
    capacity = past.length / sums.length;
    newest = 0;
    for (int start = 0; start < past.length; start += sums.length) {
      for (int at = 0; at + 1 < sums.length; at += 2) {
        past[start + at + 1] = (float) (at * instance.sampleRate() / layout.size());
      }
    }
  }

  @Override
  void transform(float[] frame, float[] result, int top) {
    int length = result.length;
    System.arraycopy(frame, 0, past, newest * length, length);
    int asked = Numbers.truncate(time.get() * frameRate);
    int count = Math.min(asked, capacity - 1);
    if (count <= 0) {
      System.arraycopy(frame, 0, result, 0, length);
    } else {
      Arrays.fill(sums, 0);
      int age = count;
      for (; age >= 4; age -= 4) {
        addFour(startOf(age), startOf(age - 1), startOf(age - 2), startOf(age - 3));
      }
      for (; age > 0; age--) {
        int start = startOf(age);
        for (int at = 0; at < length; at++) {
          sums[at] += past[start + at];
        }
      }
      double scale = 1.0 / asked;
      for (int at = 0; at < length; at++) {
        result[at] = (float) (sums[at] * scale);
      }
    }
    newest = (newest + 1) % capacity;
  }

  private int startOf(int age) {
    return Math.floorMod(newest - age, capacity) * sums.length;
  }

  private void addFour(int a, int b, int c, int d) {
    for (int at = 0; at < sums.length; at++) {
      sums[at] = sums[at] + past[a + at] + past[b + at] + past[c + at] + past[d + at];
    }
  }
}
