package org.notchwork.lang.orchestra.parse;

import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import org.notchwork.lang.orchestra.CsoundOpcodes;
import org.notchwork.lang.orchestra.Keywords;
import org.notchwork.lang.orchestra.Vocabulary;
import org.notchwork.lang.source.Position;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.Spelling;

/** Knows a name as our opcode, the orchestra's own, one that only Csound has, or none. */
public final class OpcodeNames {
  private final Vocabulary vocabulary;
  private final Set<String> userDefined = new HashSet<>();

  public OpcodeNames(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  public void define(String name) {
    userDefined.add(name);
  }

  public boolean isSupported(String name) {
    return userDefined.contains(name)
        || Keywords.isOpcode(name)
        || !vocabulary.formsOf(name).isEmpty();
  }

  boolean isOnlyInCsound(String name) {
    return !isSupported(name) && CsoundOpcodes.include(name);
  }

  /** What to say about a name that is used as an opcode and is not supported. */
  public Problem complaint(String name, Position position) {
    if (isOnlyInCsound(name)) {
      return Problem.unsupported(
          position, "'" + name + "' is a Csound opcode that Notchwork does not support");
    }
    Set<String> known = new TreeSet<>(vocabulary.names());
    known.addAll(userDefined);
    known.addAll(Keywords.usages().keySet());
    if (name.matches("cabbage[A-Z].*")) {
      return Problem.unsupported(
          position,
          "'"
              + name
              + "' is none of the Cabbage opcodes that Notchwork supports"
              + Spelling.suggestion(name, known));
    }
    return Problem.error(
        position, "unknown opcode '" + name + "'" + Spelling.suggestion(name, known));
  }
}
