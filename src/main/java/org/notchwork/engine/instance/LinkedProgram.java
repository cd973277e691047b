package org.notchwork.engine.instance;

import java.util.List;
import java.util.Map;
import org.notchwork.lang.source.MappedText;

/** The code and the global variables of one performance. More text can be compiled into it. */
public interface LinkedProgram {
  /**
   * One instr block, which may answer to several numbers; {@code names} gives those of its names.
   */
  record Definition(Blueprint blueprint, List<Integer> numbers, Map<String, Integer> names) {}

  /** More text, which has been checked and has changed nothing yet. */
  interface Revision {
    /** Makes it the latest text. */
    void apply();

    void undo();
  }

  /** The latest text's code outside instruments, as an instrument with no number. */
  Definition globalCode();

  /** The latest text's instruments. */
  List<Definition> instruments();

  /** From any thread: checks more text against all that came before, or throws a Refusal. */
  Revision revise(MappedText text);

  /** Forgets the idle instances of user-defined opcodes. */
  void dropIdleOpcodes();
}
