package org.notchwork.engine.instance;

/** An instance's performance pass, taken a statement at a time over a row of periods. */
public interface StripCode {
  /** Whether every call in it can work so, for the present note. */
  boolean isPossible();

  /**
   * @param arguments those of the call, if this is a user-defined opcode
   */
  void perform(Lanes lanes, int periods);
}
