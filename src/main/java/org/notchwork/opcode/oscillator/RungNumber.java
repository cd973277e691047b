package org.notchwork.opcode.oscillator;

import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Step;
import org.notchwork.unit.value.Control;

/** vco2ft and vco2ift: the number of the table from vco2init that suits a frequency. */
final class RungNumber extends Step {
  private final Control out;
  private final Control frequency;
  private final Control wave;
  private final Control bandwidth;
  private final Ladders ladders;
  private @Nullable Ladder ladder;
  private double highestHertz;

  private RungNumber(Call call, Passes passes) {
    super(call, passes);
    out = call.controlOut(0);
    frequency = call.control(0);
    wave = call.control(1);
    bandwidth = call.control(2);
    ladders = call.reads(Ladders.KEY);
  }

  static Form atInit() {
    return form(Passes.INIT, "iTable <- iFrequency, iWave=0, iBandwidth=0.5", RungNumber::new);
  }

  static Form performed() {
    return form(
        Passes.PERFORMANCE, "kTable <- kFrequency, iWave=0, iBandwidth=0.5", RungNumber::new);
  }

  @Override
  public void init() {
    int number = Numbers.round(wave.get());
    ladder = ladders.lookUp(number);
    if (ladder == null || ladder.firstNumber() == 0) {
      throw new Fault("vco2init has made no numbered tables for wave " + number);
    }
    highestHertz = Ladders.bandwidth(bandwidth.get()) * instance.sampleRate();
    super.init();
  }

  @Override
  public void perform(int from, int to) {
    if (ladder == null) {
      throw Fault.notInitialised();
    }
    out.set(ladder.firstNumber() + ladder.rungFor(highestHertz, frequency.get()));
  }
}
