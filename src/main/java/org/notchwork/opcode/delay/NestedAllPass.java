package org.notchwork.opcode.delay;

import java.util.Arrays;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * nestedap: Gardner's all-pass, in whose loop lie up to two more in series. Each is y = d - g x,
 * where d is x + g y from a loop ago. The first time is that of the whole.
 *
 * <p>Quirk, short loops: every loop but the last is a sample short. Quirk, crossed feed: the first
 * inner loop takes in what has just entered the outer one, not what leaves it. Quirk, half cleared:
 * a note that needs as much memory as the last one clears only its first half, and keeps its
 * division into loops.
 */
final class NestedAllPass extends Opcode {
  private static final int MAX_LOOPS = 3;

  private final Signal out = call.signalOut("aOut");
  private final Signal in = call.signal("aIn");
  private final Control mode = call.controls("iLoops, iUnused")[0];
  private final Control[] timesAndGains =
      call.controls("iTime1, iGain1, iTime2=0, iGain2=0, iTime3=0, iGain3=0");
  private final Control skip = call.control("iSkip=0");
  private final int[] starts = new int[MAX_LOOPS];
  private final int[] ends = new int[MAX_LOOPS];
  private final int[] places = new int[MAX_LOOPS];
  private double[] memory = {};
  private int loops;

  NestedAllPass(Call call) {
    super(call);
  }

  @Override
  public void init() {
    if (skip.get() != 0 && loops > 0) {
      return;
    }
    int wanted = (int) mode.get();
    if (wanted != mode.get() || wanted < 1 || wanted > MAX_LOOPS) {
      throw new Fault("the number of loops must be 1, 2 or 3, not " + mode.get());
    }
    double[] lengths = {samples(0) - samples(1) - samples(2), samples(1), samples(2)};
    for (int loop = 0; loop < MAX_LOOPS; loop++) {
      if (!(lengths[loop] >= (loop < wanted ? 1 : 0))) {
        throw new Fault("each time must be at least a sample, and the first more than the others");
      }
    }
    if (samples(0) == memory.length && wanted == loops) {
      Arrays.fill(memory, 0, memory.length / 2, 0);
    } else {
      divide(wanted, lengths);
    }
    System.arraycopy(starts, 0, places, 0, MAX_LOOPS);
  }

  private double samples(int loop) {
    return Numbers.wholePart(timesAndGains[2 * loop].get() * instance.sampleRate());
  }

  private void divide(int count, double[] lengths) {
    memory = Numbers.buffer(memory, samples(0), "a delay line");
    loops = count;
    int start = 0;
    for (int loop = 0; loop < count; loop++) {
      starts[loop] = start;
      start += (int) lengths[loop];
      ends[loop] = loop == count - 1 ? memory.length : Math.max(start - 1, starts[loop] + 1);
    }
  }

  @Override
  public void perform(int from, int to) {
    if (loops == 0) {
      throw Fault.notInitialised();
    }
    double outerGain = timesAndGains[1].get();
    double secondGain = timesAndGains[3].get();
    double thirdGain = timesAndGains[5].get();
    int i = from;
    double[] source = in.samples();
    double[] target = out.samples();
    while (i < to) {
      int count = samplesToNextSeam(to - i);
      for (int step = 0; step < count; step++, i++) {
        double first = memory[places[0] + step];
        double second = loops < 2 ? first : memory[places[1] + step] - secondGain * first;
        double third = loops < 3 ? second : memory[places[2] + step] - thirdGain * second;
        double y = third - outerGain * source[i];
        double entering = Numbers.flush(source[i] + outerGain * y);
        memory[places[0] + step] = entering;
        if (loops > 1) {
          memory[places[1] + step] = Numbers.flush(entering + secondGain * second);
        }
        if (loops > 2) {
          memory[places[2] + step] = Numbers.flush(second + thirdGain * third);
        }
        target[i] = y;
      }
      for (int loop = 0; loop < loops; loop++) {
        places[loop] = places[loop] + count < ends[loop] ? places[loop] + count : starts[loop];
      }
    }
  }

  private int samplesToNextSeam(int most) {
    int count = most;
    for (int loop = 0; loop < loops; loop++) {
      count = Math.min(count, ends[loop] - places[loop]);
    }
    return count;
  }
}
