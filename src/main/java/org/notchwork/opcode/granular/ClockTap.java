package org.notchwork.opcode.granular;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.notchwork.unit.Call;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * partikkelsync: the pulses that a {@link ParticleClock} has given since the last reading, and its
 * phase.
 */
final class ClockTap extends Opcode {
  /** What the clocks with one id write. */
  record Trace(double[] pulses, double[] phases) {}

  static final Environment.Key<Map<Double, Trace>> TRACES =
      new Environment.Key<>(environment -> new HashMap<>());

  private final Control id = call.control("iId");
  private final Map<Double, Trace> traces = call.writes(TRACES);
  private final double[][] outs;
  private @Nullable Trace trace;

  private ClockTap(Call call, String outputs) {
    super(call);
    outs = call.audioOuts(outputs);
  }

  static List<Form> forms() {
    return List.of(
        Form.of(call -> new ClockTap(call, "aPulses")),
        Form.of(call -> new ClockTap(call, "aPulses, aPhase")));
  }

  @Override
  public void init() {
    trace = traces.get(id.get());
    if (trace == null) {
      throw new Fault("no partikkel with that id has started, and the id cannot be 0");
    }
  }

  @Override
  public void perform(int from, int to) {
    if (trace == null) {
      throw Fault.notInitialised();
    }
    System.arraycopy(trace.pulses(), from, outs[0], from, to - from);
    if (outs.length > 1) {
      System.arraycopy(trace.phases(), from, outs[1], from, to - from);
    }
    Arrays.fill(trace.pulses(), 0, instance.ksmps(), 0);
  }
}
