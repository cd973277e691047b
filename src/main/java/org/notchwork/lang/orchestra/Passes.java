package org.notchwork.lang.orchestra;

/** The passes in which an instruction runs. */
public enum Passes {
  INIT,
  PERFORMANCE,
  BOTH;

  /** The pass in which a value of this rate is computed. */
  public static Passes of(Type rate) {
    return rate == Type.INIT ? INIT : PERFORMANCE;
  }

  public boolean includes(Passes pass) {
    return this == BOTH || this == pass;
  }
}
