package org.notchwork.opcode.filter;

import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * lowresx: several stages of lowres. In vlowres, stage j of n has its cutoff raised by j / n of the
 * separation.
 */
final class ResonantLowPassCascade extends TunedFilter {
  private static final int MAX_STAGES = 10;
  private static final int DEFAULT_STAGES = 4;

  private final Signal cutoff;
  private final Signal resonance;
  private final Control stageCount;
  private final Signal separation;
  private final Control skip;
  private final Section[] sections = new Section[MAX_STAGES];
  private int stages;

  private ResonantLowPassCascade(Call call, boolean spread) {
    super(call);
    cutoff = tuning(spread ? "kCutoff" : "xCutoff");
    resonance = tuning(spread ? "kResonance" : "xResonance");
    stageCount = call.control(spread ? "iStages" : "iStages=0");
    separation = spread ? tuning("kSeparation") : new Signal(new Control(0));
    skip = spread ? new Control(0) : call.control("iSkip=0");
    for (int stage = 0; stage < MAX_STAGES; stage++) {
      sections[stage] = new Section();
    }
  }

  static Form form() {
    return Form.of(call -> new ResonantLowPassCascade(call, false));
  }

  static Form spread() {
    return Form.of(call -> new ResonantLowPassCascade(call, true));
  }

  @Override
  public void init() {
    int wanted = Numbers.round(stageCount.get());
    if (wanted > MAX_STAGES) {
      throw new Fault("the number of stages may be at most " + MAX_STAGES + ", not " + wanted);
    }
    stages = wanted < 1 ? DEFAULT_STAGES : wanted;
    forgetDesign();
    if (skip.get() == 0) {
      for (int stage = 0; stage < stages; stage++) {
        sections[stage].clear();
      }
    }
  }

  @Override
  void design(int sample) {
    for (int stage = 0; stage < stages; stage++) {
      double raised = cutoff.at(sample) * (1 + separation.at(sample) / stages * stage);
      ResonantLowPass.design(sections[stage], raised, resonance.at(sample), raised);
    }
  }

  @Override
  void filter(double[] in, double[] out, int from, int to) {
    for (int stage = 0; stage < stages; stage++) {
      sections[stage].filter(stage == 0 ? in : out, out, from, to);
    }
  }
}
