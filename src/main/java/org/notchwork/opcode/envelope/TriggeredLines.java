package org.notchwork.opcode.envelope;

import java.util.ArrayList;
import java.util.List;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * triglinseg: straight segments that a trigger of exactly 1 sets off, and otherwise their last
 * value. Segment k, from v_k to v_(k+1) in d_k seconds, adds (v_(k+1) − v_k) / (d_k·sr) at each
 * step until it has lasted d_k, and then rests for a step.
 *
 * <p>Quirk: at k-rate too a step adds one sample's worth. A trigger goes back to the first value
 * and slope, but not to the first segment. Each note of an instance puts its points after those of
 * the notes before, which are played first.
 */
final class TriggeredLines extends AnyRate {
  private static final int MOST_POINTS = 1 << 20;

  private final Signal trigger = call.signal("kTrigger");
  private final Control[] points = call.controls(Segments.POINTS);
  private final List<Double> values = new ArrayList<>();
  private final List<Double> lengths = new ArrayList<>();
  private boolean running;
  private int segment;

  /** The present segment's length and age, in samples. */
  private double length;

  private long age;
  private double slope;
  private double value;

  TriggeredLines(Call call) {
    super(call);
  }

  @Override
  protected void start() {
    Segments.requirePairs(points.length);
    if (values.size() > MOST_POINTS) {
      throw Fault.limit("triglinseg may gather at most " + MOST_POINTS + " points from its notes");
    }
    for (int i = 0; i < points.length; i += 2) {
      values.add(points[i].get());
    }
    for (int i = 1; i < points.length; i += 2) {
      lengths.add(points[i].get() * instance.sampleRate());
    }
    running = false;
    enter(0);
    result.set(0, points[0].get());
  }

  @Override
  protected double at(int step) {
    if (values.isEmpty()) {
      throw Fault.notInitialised();
    }
    if (trigger.at(step) == 1) {
      running = true;
      value = points[0].get();
      slope = slopeOf(0);
    }
    if (!running || segment == lengths.size()) {
      running = false;
      enter(0);
      value = values.get(values.size() - 1);
    } else if (age < length) {
      value += slope;
      age += isAudio() ? 1 : instance.ksmps();
    } else {
      enter(segment + 1);
    }
    return value;
  }

  private void enter(int next) {
    segment = next;
    age = 0;
    if (next < lengths.size()) {
      length = lengths.get(next);
      slope = slopeOf(next);
    }
  }

  private double slopeOf(int k) {
    return (values.get(k + 1) - values.get(k)) / lengths.get(k);
  }
}
