package org.notchwork.engine.codegen;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.codegen.strip.StripPlan;
import org.notchwork.engine.codegen.strip.StripRunner;
import org.notchwork.engine.instance.Activation;
import org.notchwork.engine.instance.Lanes;
import org.notchwork.engine.instance.StripCode;
import org.notchwork.unit.Strip;

/** Binds a plan to an instance when a note first asks for strips, as most instances never do. */
final class LateStrips implements StripCode {
  private final StripPlan plan;
  private final Activation instance;
  private StripRunner.@Nullable Parts unbound;
  private @Nullable StripRunner runner;

  LateStrips(StripPlan plan, Activation instance, StripRunner.Parts parts) {
    this.plan = plan;
    this.instance = instance;
    unbound = parts;
  }

  @Override
  public boolean isPossible() {
    if (unbound != null) {
      runner = StripRunner.of(plan, instance, unbound);
      unbound = null;
    }
    return runner != null && runner.isPossible();
  }

  @Override
  public void perform(Lanes lanes, int periods, @Nullable Strip arguments) {
    Objects.requireNonNull(runner).perform(lanes, periods, arguments);
  }
}
