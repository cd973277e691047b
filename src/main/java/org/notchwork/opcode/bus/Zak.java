package org.notchwork.opcode.bus;

import org.notchwork.unit.Call;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.InitStep;
import org.notchwork.unit.Numbers;

/** The zak space: numbered control values and signals that every note can reach. */
final class Zak {
  static final Environment.Key<Zak> KEY = new Environment.Key<>(environment -> new Zak());

  private double[] values = {};
  private double[] samples = {};
  private int signalCount;

  static Form initialiser() {
    return InitStep.form("iSignals, iValues", call -> call.atInit(KEY).allocate(call));
  }

  private void allocate(Call call) {
    double signals = call.control(0).get();
    double controls = call.control(1).get();
    if (signalCount > 0) {
      throw new Fault("the zak space exists already");
    }
    if (!(signals > 0 && controls > 0)) {
      throw new Fault("both sizes must be above 0");
    }
    int ksmps = call.instance().setup().ksmps();
    values = Numbers.buffer(values, Math.floor(controls) + 1, "the zak space");
    samples = Numbers.buffer(samples, (Math.floor(signals) + 1) * ksmps, "the zak space");
    signalCount = (int) signals + 1;
  }

  void checkExists() {
    if (signalCount == 0) {
      throw new Fault("there is no zak space; call zakinit first");
    }
  }

  double[] values() {
    return values;
  }

  /** The signals, one block after another. */
  double[] samples() {
    return samples;
  }

  int valueIndex(double index) {
    return checked(index, values.length);
  }

  int signalCount() {
    return signalCount;
  }

  int signalIndex(double index) {
    return checked(index, signalCount);
  }

  private static int checked(double index, int count) {
    int whole = Numbers.truncate(index);
    if (whole < 0 || whole >= count) {
      throw new Fault("index " + whole + " is outside the zak space, 0 to " + (count - 1));
    }
    return whole;
  }
}
