package org.notchwork.engine.strip;

import org.notchwork.engine.instance.Activation;
import org.notchwork.engine.instance.Lanes;
import org.notchwork.engine.plan.LaneStep;

/** A step of a plan, bound to one instance. */
abstract class Pass {
  final LaneStep step;
  final Activation instance;
  final int ksmps;

  /** How many periods it had finished when it threw. */
  int finished;

  Pass(LaneStep step, Activation instance) {
    this.step = step;
    this.instance = instance;
    ksmps = instance.ksmps();
  }

  abstract void perform(Lanes lanes, int periods);

  /** Performs one period, unless the note ended at an earlier instruction. */
  void performUpTo(int stop, Lanes lanes) {
    if (step.at() <= stop) {
      perform(lanes, 1);
    }
  }
}
