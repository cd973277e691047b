package org.notchwork.engine;

import java.util.Collection;
import java.util.List;

/** A program's code and global variables, made for one performance. */
public interface LinkedProgram {
  /** The code outside instruments, as an instrument with no number. */
  Instrument globalCode();

  List<Instrument> instruments();

  /** The pools of the user-defined opcodes that have been called so far. */
  Collection<OpcodePool> pools();
}
