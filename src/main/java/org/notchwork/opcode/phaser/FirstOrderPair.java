package org.notchwork.opcode.phaser;

import org.notchwork.unit.Opcode;

/** Two calls of phaser1 in one loop, where each fills the time that the other waits. */
final class FirstOrderPair extends Opcode {
  private final FirstOrder one;
  private final FirstOrder other;

  FirstOrderPair(Opcode first, Opcode second) {
    super(first.call());
    one = (FirstOrder) first;
    other = (FirstOrder) second;
  }

  @Override
  public void perform(int from, int to) {
    if (one.isSwept() || other.isSwept()) {
      one.perform(from, to);
      other.perform(from, to);
      return;
    }
    one.tune(from);
    other.tune(from);
    one.cascade()
        .processWith(
            one.in.samples(),
            one.out.samples(),
            other.cascade(),
            other.in.samples(),
            other.out.samples(),
            from,
            to);
    one.report(from, to);
    other.report(from, to);
  }
}
