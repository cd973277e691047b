package org.notchwork.engine.instance;

/**
 * A stretch of an instrument's compiled code, bound to one instance. An instrument is cut into
 * stretches that are small enough for the JIT compiler.
 *
 * <p>Both passes start at a label, or at {@link #TOP}, and return the label to go on at in another
 * stretch, {@link #FELL_THROUGH} or {@link #DONE}.
 */
public abstract class Code {
  /** Enough stack for the deepest recursion of user-defined opcodes that is allowed. */
  public static final long STACK_BYTES = 32L << 20;

  public static final int TOP = -1;
  public static final int FELL_THROUGH = -1;
  public static final int DONE = -2;

  /**
   * Makes another of this class for an instance. Reflection would stop to compile, at its 16th use.
   */
  public Code bind(Activation instance, Object[] slots) {
    throw new UnsupportedOperationException("this is no generated class");
  }

  /** An excerpt of the performance pass has nothing to do here. */
  public int init(int entry) {
    return DONE;
  }

  public abstract int perform(int entry, int from, int to);

  /**
   * Runs a user-defined opcode over a caller's whole block, in parts of {@link
   * Blueprint#partLength}, moving its inputs and its audio outputs.
   */
  public void performParts(Object[] inputs, Object[] outputs, int frames) {
    throw new UnsupportedOperationException("this body has no loop over parts");
  }
}
