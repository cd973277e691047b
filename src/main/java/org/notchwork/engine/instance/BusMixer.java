package org.notchwork.engine.instance;

import org.notchwork.unit.Mixer;

/** Adds an instance's signals to the outlet of whichever voice it is serving. */
final class BusMixer implements Mixer {
  private final Activation instance;
  private final boolean hasEdges;
  private final boolean inFirstBlock;
  private final Mixer atPeriodStart;

  BusMixer(Activation instance) {
    this(instance, false);
  }

  private BusMixer(Activation instance, boolean inFirstBlock) {
    this.inFirstBlock = inFirstBlock;
    this.instance = instance;
    hasEdges = instance.setup().sampleAccurate();
    atPeriodStart = inFirstBlock ? this : new BusMixer(instance, true);
  }

  @Override
  public void add(int channel, double[] signal, int from, int to) {
    Outlet outlet = instance.outlet();
    outlet.add(outlet.startOf(channel, instance.ksmps(), inFirstBlock), signal, from, to);
    if (hasEdges) {
      instance.stage().markOutput();
    }
  }

  @Override
  public void read(int channel, double[] signal, int from, int to) {
    Outlet outlet = instance.outlet();
    outlet.read(outlet.startOf(channel, instance.ksmps(), inFirstBlock), signal, from, to);
  }

  @Override
  public Mixer atPeriodStart() {
    return atPeriodStart;
  }

  @Override
  public boolean isUntouched() {
    return !instance.stage().hasOutput();
  }
}
