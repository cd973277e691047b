package org.notchwork.opcode.sampler;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.toolkit.table.Recording;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * flooper2: loops a table with two heads. One fades in at the loop's near end while the other fades
 * out at its far end, linearly or along a rising table. The {@link LoopBounds} are taken anew once
 * for each turn.
 *
 * <p>In a one-way loop the heads then change places. To and fro, the first head always runs forward
 * and the second backward, and each sends the other off as it begins to fade.
 */
final class CrossfadedLoop extends Opcode {
  private static final int FORWARD = 0;
  private static final int BACKWARD = 1;
  private static final int TO_AND_FRO = 2;

  private final Control amplitude;
  private final Control pitch;
  private final Control jump;
  private final LoopBounds loop;
  private final HeadMixer mixer;
  private Table table = Table.NONE;
  private @Nullable Table shape;
  private double rate;
  private int mode;
  private boolean starting;
  private boolean leadingIn;
  private double first;
  private double second;

  /** The frames of the crossfade that have passed, or in a backward loop those that are left. */
  private double faded;

  private CrossfadedLoop(Call call) {
    super(call);
    amplitude = call.control(0);
    pitch = call.control(1);
    loop = new LoopBounds(call, 2);
    jump = call.control(10);
    mixer = new HeadMixer(call);
  }

  static List<Form> forms() {
    String inputs =
        " <- kAmplitude, kPitch, kLoopStart, kLoopEnd, kCrossfade, iTable, iStart=0, iMode=0,"
            + " iShape=0, iSkip=0, kJump=0";
    return List.of(
        Form.of("aOut" + inputs, CrossfadedLoop::new),
        Form.of("aLeft, aRight" + inputs, CrossfadedLoop::new));
  }

  @Override
  public void init() {
    Tables tables = call.reads(Tables.KEY);
    table = tables.find(call.control(5).get());
    shape = call.control(8).get() == 0 ? null : tables.find(call.control(8).get());
    if (Recording.channels(table) != call.outputCount()) {
      instance.warn(
          "the table has " + Recording.channels(table) + " channels, but not as many outputs");
    }
    if (call.control(9).get() != 0) {
      return;
    }
    mode = Numbers.truncate(call.control(7).get());
    if (mode == FORWARD || mode == TO_AND_FRO) {
      double start = call.control(6).get() * Recording.sampleRate(table, instance.sampleRate());
      first = start >= frames() ? frames() - 1 : Math.max(0, start);
      faded = 0;
    }
    starting = true;
    leadingIn = true;
    loop.fade = 1;
  }

  @Override
  public void perform(int from, int to) {
    mixer.use(table.ready());
    rate = Recording.sampleRate(table, instance.sampleRate());
    if (starting) {
      placeHeads();
    } else if (mode == FORWARD && jump.get() != 0 && loop.followStart(rate) && jump.get() > 1) {
      loop.end = Numbers.truncate(first + loop.fade);
    }
    double gain = amplitude.get();
    double step = Math.max(0, pitch.get() * (rate / instance.sampleRate()));
    for (int i = from; i < to; i++) {
      switch (mode) {
        case BACKWARD -> loopBackward(step);
        case TO_AND_FRO -> {
          runUp(step);
          runDown(step);
        }
        default -> loopForward(step);
      }
      mixer.write(i, gain);
    }
  }

  private void placeHeads() {
    starting = false;
    loop.update(rate, frames());
    if (mode == BACKWARD) {
      first = loop.end;
      second = loop.end;
      faded = loop.fade;
    } else {
      second = mode == TO_AND_FRO ? loop.start - 1 : loop.start;
    }
    if (mode == TO_AND_FRO) {
      loop.limitFade(2, 1);
    } else {
      loop.limitFade(1, 0);
    }
  }

  private void loopForward(double step) {
    if (first < loop.end - loop.fade) {
      mixer.add(first, 1);
      second = Math.abs(jump.get()) >= 1 ? loop.start : second;
    } else {
      crossfade(second, first, faded, loop.fade);
      second += step;
      faded += step;
    }
    first += step;
    if (first >= loop.end) {
      loop.update(rate, frames());
      loop.limitFade(1, 1);
      first = second;
      second = loop.start;
      faded = 0;
    }
  }

  private void loopBackward(double step) {
    if (first > loop.start + loop.fade) {
      mixer.add(first, 1);
    } else {
      crossfade(first, second, loop.fade > 0 ? faded : 0, Math.max(1, loop.fade));
      second -= step;
      faded -= step;
    }
    first -= step;
    if (first <= loop.start) {
      loop.update(rate, frames());
      loop.limitFade(1, 0);
      first = second;
      second = loop.end;
      faded = loop.fade;
    }
  }

  private void runUp(double step) {
    if (first < loop.start + loop.fade) {
      if (leadingIn) {
        mixer.addLeadIn(first);
      } else {
        mixer.add(first, rising());
        faded += step;
      }
      first += step;
    } else if (first < loop.end - loop.fade) {
      mixer.add(first, 1);
      leadingIn = false;
      first += step;
      if (first >= loop.end - loop.fade) {
        second = loop.end;
        faded = 0;
      }
    } else if (first < loop.end) {
      mixer.add(first, falling());
      first += step;
      faded += step;
    }
  }

  private void runDown(double step) {
    if (second > loop.end - loop.fade) {
      mixer.add(second, rising());
      second -= step;
    } else if (second > loop.start + loop.fade) {
      mixer.addOverLeft(second);
      second -= step;
      if (second <= loop.start + loop.fade) {
        first = loop.start;
        faded = 0;
      }
    } else if (second > loop.start) {
      mixer.add(second, falling());
      second -= step;
      if (second <= loop.start) {
        loop.update(rate, frames());
        loop.limitFade(2, 1);
        // Quirk: the forward head, which has just faded in, starts over.
        first = loop.start;
        faded = 0;
      }
    }
  }

  /** One head at a part of the whole level, and the other at the rest. */
  private void crossfade(double head, double other, double part, int whole) {
    if (shape == null) {
      mixer.add(head, part / whole);
      mixer.add(other, 1 - part / whole);
    } else {
      long index = (int) (shape.length() * part / whole);
      mixer.add(head, Recording.point(shape.points(), index));
      mixer.add(other, Recording.point(shape.points(), shape.length() - index));
    }
  }

  private double rising() {
    return shape == null
        ? faded / loop.fade
        : Recording.point(shape.points(), (int) (shape.length() * faded / loop.fade));
  }

  private double falling() {
    double level = 1 - faded / loop.fade;
    return shape == null ? level : Recording.point(shape.points(), (int) (shape.length() * level));
  }

  private int frames() {
    return table.length() / Recording.channels(table);
  }
}
