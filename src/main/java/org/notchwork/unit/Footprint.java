package org.notchwork.unit;

import java.util.HashSet;
import java.util.Set;
import org.notchwork.lang.orchestra.Type;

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
  private final CallArguments outputs;

  Footprint(CallArguments outputs) {
    this.outputs = outputs;
  }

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

  /** Whether an output's earlier value may matter, as that of any k-rate one that is no signal. */
  public boolean mayKeepOutput(int index) {
    return keepsOutputs
        || (outputs.value(index).type() == Type.CONTROL && outputs.signalIfTaken(index) == null);
  }
}
