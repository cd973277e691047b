package org.notchwork.engine.codegen.strip;

import static org.notchwork.engine.codegen.strip.LaneStep.NO_LANE;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.instance.Activation;
import org.notchwork.engine.instance.Lanes;
import org.notchwork.lang.orchestra.Operator;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.SelfContained;
import org.notchwork.unit.Strip;
import org.notchwork.unit.value.Control;

/** One opcode call of one instance, with the lanes of its arguments. */
final class StripCall implements Strip {
  private final Activation instance;
  private final Call call;
  private final Opcode opcode;
  private final SelfContained worker;
  private final LaneStep step;
  private final int instruction;
  private final int firstSpareLane;
  private final @Nullable Wire controls;
  private final @Nullable Wire signals;
  private final @Nullable Wire outputs;
  private final boolean control;
  private @Nullable Lanes lanes;
  private int periods;
  private long periodsBefore;

  /** Joins a variable to its lane. A chain of them is quicker to walk than a short array. */
  private static final class Wire {
    private final Control value;
    private final double[] block;
    private final int number;
    private final @Nullable Wire next;
    private double[] lane = {};

    Wire(Object storage, int number, @Nullable Wire next) {
      value = storage instanceof Control scalar ? scalar : new Control(0);
      block = storage instanceof double[] signal ? signal : lane;
      this.number = number;
      this.next = next;
    }
  }

  StripCall(Activation instance, Call call, Opcode opcode, LaneStep step, int firstSpareLane) {
    this.instance = instance;
    this.call = call;
    this.opcode = opcode;
    this.step = step;
    instruction = (Integer) step.subject();
    this.firstSpareLane = firstSpareLane;
    worker = (SelfContained) opcode;
    controls = inputsOf(Type.CONTROL);
    signals = inputsOf(Type.AUDIO);
    Wire chain = null;
    for (int i = 0; i < call.outputCount(); i++) {
      chain = writes(i) ? new Wire(call.output(i), step.writes()[i], chain) : chain;
    }
    outputs = chain;
    control = call.outputCount() == 1 && call.outputType(0) == Type.CONTROL;
  }

  private @Nullable Wire inputsOf(Type type) {
    Wire chain = null;
    for (int i = 0; i < call.inputCount(); i++) {
      if (varies(i) && call.inputType(i) == type) {
        chain = new Wire(call.input(i), step.reads()[i], chain);
      }
    }
    return chain;
  }

  boolean isPossible() {
    return worker.takesStrips();
  }

  void perform(Lanes room, int count) {
    begin(room, count);
    worker.performStrip(this);
    instance.setPeriod(periodsBefore);
  }

  void performWith(StripCall partner, Lanes room, int count) {
    partner.begin(room, count);
    begin(room, count);
    worker.performStripWith(this, partner.worker, partner);
    instance.setPeriod(periodsBefore);
  }

  private void begin(Lanes room, int count) {
    instance.instruction = instruction;
    if (lanes != room) {
      lanes = room;
      connect(controls, room);
      connect(signals, room);
      connect(outputs, room);
    }
    periods = count;
    periodsBefore = instance.period();
  }

  private static void connect(@Nullable Wire first, Lanes room) {
    for (Wire wire = first; wire != null; wire = wire.next) {
      wire.lane = room.get(wire.number);
    }
  }

  @Override
  public int periods() {
    return periods;
  }

  @Override
  public int ksmps() {
    return instance.ksmps();
  }

  @Override
  public boolean varies(int input) {
    return step.reads()[input] != NO_LANE;
  }

  @Override
  public double[] input(int index) {
    return varies(index) ? lane(step.reads()[index]) : spread(index, call.control(index).get());
  }

  @Override
  public double[] gains(int input) {
    return call.inputType(input) == Type.AUDIO ? spread(input, 1) : input(input);
  }

  private double[] spread(int input, double value) {
    double[] spare = lane(firstSpareLane + input);
    Numbers.fill(spare, periods, value);
    return spare;
  }

  @Override
  public double[] output(int index) {
    return lane(step.writes()[index]);
  }

  @Override
  public void amplify(int input) {
    double[] out = output(0);
    int count = control ? periods : frames();
    if (!varies(input)) {
      Kernels.scale(out, call.control(input).get(), out, count);
    } else if (control || call.inputType(input) == Type.AUDIO) {
      Kernels.combine(Operator.MULTIPLY, out, input(input), out, count);
    } else {
      Kernels.scaleByPeriod(
          out, input(input), Objects.requireNonNull(lanes).periodOfFrame(), count);
    }
  }

  @Override
  public void raise(double offset) {
    Kernels.offset(output(0), offset, output(0), control ? periods : frames());
  }

  /** Whether an output has a lane, which an i-rate one has not. */
  boolean writes(int output) {
    return step.writes()[output] != NO_LANE;
  }

  private double[] lane(int number) {
    return Objects.requireNonNull(lanes).get(number);
  }

  @Override
  public boolean hasOneSignalPath() {
    return call.outputCount() == 1
        && call.outputType(0) == Type.AUDIO
        && (signals == null || (signals.next == null && call.inputType(0) == Type.AUDIO));
  }

  @Override
  public boolean hasSteadyControls() {
    return controls == null;
  }

  @Override
  public boolean hasAudioInputs() {
    return signals != null;
  }

  @Override
  public int enter(int period) {
    for (Wire wire = controls; wire != null; wire = wire.next) {
      wire.value.set(wire.lane[period]);
    }
    instance.instruction = instruction;
    instance.setPeriod(periodsBefore + period + 1);
    return period * instance.ksmps();
  }

  @Override
  public void performEachPeriod() {
    int ksmps = instance.ksmps();
    for (int period = 0; period < periods; period++) {
      int start = enter(period);
      for (Wire wire = signals; wire != null; wire = wire.next) {
        System.arraycopy(wire.lane, start, wire.block, 0, ksmps);
      }
      if (control) {
        opcode.performControl(0, ksmps);
      } else {
        opcode.perform(0, ksmps);
      }
      for (Wire wire = outputs; wire != null; wire = wire.next) {
        if (wire.block.length == 0) {
          wire.lane[period] = wire.value.get();
        } else {
          System.arraycopy(wire.block, 0, wire.lane, start, ksmps);
        }
      }
    }
  }
}
