package org.notchwork.engine.instance;

/**
 * What some code does with a global signal in each period.
 *
 * @param overwrites it always begins by writing it
 * @param clears it always leaves it at 0
 */
public record BusUse(boolean writes, boolean overwrites, boolean clears) {
  public BusUse then(BusUse next) {
    return new BusUse(writes || next.writes, overwrites, next.clears || (clears && !next.writes));
  }

  /** The same in code that may be skipped. */
  public BusUse perhaps() {
    return new BusUse(writes, false, false);
  }
}
