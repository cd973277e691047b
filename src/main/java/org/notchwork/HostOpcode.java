package org.notchwork;

/**
 * An opcode written by the host. Each use in each instrument instance has its own object, which a
 * later note may reuse. Calls come one at a time, in Csound's order. An exception ends the note,
 * with its message as the error.
 */
@FunctionalInterface
public interface HostOpcode {
  /**
   * Runs when a note starts, is tied, or is initialised again.
   *
   * @param arguments of this use
   */
  default void init(Arguments arguments) {}

  /**
   * Runs once in each control period. If every output is i-rate, it runs once after {@link #init}.
   *
   * @param arguments of this use
   */
  void perform(Arguments arguments);
}
