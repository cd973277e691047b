package org.notchwork.opcode.random;

import org.notchwork.lang.orchestra.Passes;
import org.notchwork.lang.score.Lehmer;
import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.unit.Call;
import org.notchwork.unit.Step;
import org.notchwork.unit.value.Control;

/**
 * getseed: the state of the shared {@link Lehmer} generator, which is the seed until it is drawn
 * from.
 */
final class PresentSeed extends Step {
  private final Control out = call.controlOut("#Seed");
  private final Lehmer generator = call.reads(RandomSources.KEY).lehmer();

  PresentSeed(Call call, Passes passes) {
    super(call, passes);
  }

  @Override
  public void perform(int from, int to) {
    out.set(generator.state());
  }
}
