package org.notchwork.unit;

import java.util.HashSet;
import java.util.Set;

/** What one call touches beyond its arguments, as its opcode has said to its {@link Call}. */
public final class Footprint {
  /** What every performance has, beside the state that an {@link Environment.Key} names. */
  public enum Engine {
    /** The clock, the messages and the files. */
    ENVIRONMENT,
    NOTES,
    OUTPUT
  }

  final Set<Object> reads = new HashSet<>(4);
  final Set<Object> writes = new HashSet<>(4);
  boolean addsToOutput;
  boolean linked;
  boolean changesInputs;
  boolean keepsOutputs;
  boolean needsBlocks;

  /** The keys, and parts of the {@link Engine}, that the performance pass reads. */
  public Set<Object> reads() {
    return reads;
  }

  public Set<Object> writes() {
    return writes;
  }

  public boolean addsToOutput() {
    return addsToOutput;
  }

  /** See {@link Call#linkedBy}. */
  public boolean isLinked() {
    return linked;
  }

  /** See {@link Call#changesInputs}. */
  public boolean changesInputs() {
    return changesInputs;
  }

  /** See {@link Call#mayKeepOutputs}. */
  public boolean mayKeepOutputs() {
    return keepsOutputs;
  }
}
