package org.notchwork.opcode.oscillator;

import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Step;
import org.notchwork.unit.value.Control;

/** vco2ft and vco2ift: the number of the table from vco2init that suits a frequency. */
final class RungNumber extends Step {
  private final Control out = call.controlOut("#Table");
  private final Control frequency = call.control("#Frequency");
  private final Control wave = call.control("iWave=0");
  private final Control bandwidth = call.control("iBandwidth=0.5");
  private final Ladders ladders = call.atInit(Ladders.KEY);
  private @Nullable Ladder ladder;
  private double highestHertz;

  RungNumber(Call call, Passes passes) {
    super(call, passes);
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
