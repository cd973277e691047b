package org.notchwork.unit;

/**
 * One call of an opcode in one instance. Its fields take the arguments from {@link #call}, and
 * nothing reads a value before {@link #init}.
 *
 * <p>The object lives as long as its instance, which later notes reuse: as in Csound, whatever
 * {@code init} does not reset carries over. An output may be the very variable that an input is.
 */
public abstract class Opcode {
  protected final Call call;
  protected final Instance instance;

  protected Opcode(Call call) {
    this.call = call;
    instance = call.instance();
  }

  public final Call call() {
    return call;
  }

  /** Runs in the init pass: for a new note, a tied note or a reinit. */
  public void init() {}

  /**
   * Computes steps {@code from} to {@code to - 1}: samples, or periods if its one output is k-rate
   * and no input is a-rate. If its outputs and audio inputs are all signals, the range may span
   * many periods, in which its controls hold. Otherwise it is one period's block.
   *
   * <p>A sample-accurate note's first and last ranges leave out a part of the block, which the
   * engine zeroes in every a-rate output.
   */
  public void perform(int from, int to) {}

  /** The samples of its block that a sample-accurate note skips, given where a range starts. */
  protected final int lateBy(int from) {
    return from < instance.ksmps() ? from : 0;
  }
}
