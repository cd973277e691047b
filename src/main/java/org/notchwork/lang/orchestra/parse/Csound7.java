package org.notchwork.lang.orchestra.parse;

import static org.notchwork.lang.orchestra.grammar.OrchestraParser.ASSIGN;
import static org.notchwork.lang.orchestra.grammar.OrchestraParser.CLOSE;
import static org.notchwork.lang.orchestra.grammar.OrchestraParser.COLON;
import static org.notchwork.lang.orchestra.grammar.OrchestraParser.COMMA;
import static org.notchwork.lang.orchestra.grammar.OrchestraParser.DO;
import static org.notchwork.lang.orchestra.grammar.OrchestraParser.NAME;
import static org.notchwork.lang.orchestra.grammar.OrchestraParser.NEWLINE;
import static org.notchwork.lang.orchestra.grammar.OrchestraParser.OPCODE;
import static org.notchwork.lang.orchestra.grammar.OrchestraParser.OPEN;
import static org.notchwork.lang.orchestra.grammar.OrchestraParser.OPEN_BRACKET;
import static org.notchwork.lang.orchestra.grammar.OrchestraParser.QUESTION;

import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.source.Refusal;

/** Knows the syntax that came with Csound 7, so that it is not taken for a mistake. */
public final class Csound7 {
  private static final Set<String> TYPES =
      Set.of(
          "i", "k", "a", "S", "f", "b", "B", "Complex", "InstrDef", "Instr", "OpcodeDef", "Opcode");

  private Csound7() {}

  public static Refusal refusal(Place place, int at, String what) {
    return place.unsupported(at, what + " is Csound 7 syntax, which Notchwork does not read yet");
  }

  /** Throws a Refusal if a line, whose rate suffixes have been marked, holds any. */
  static void refuseIn(List<? extends Token> line, Place place, OpcodeNames opcodes) {
    String statement = statementOf(line, opcodes);
    if (statement != null) {
      throw refusal(place, line.get(0).getStartIndex(), statement);
    }
    boolean choosing = false;
    for (int i = 1; i < line.size(); i++) {
      int before = type(line, i - 1);
      choosing |= type(line, i) == QUESTION;
      if (type(line, i) == COLON && !choosing && isAnnotation(line, i)) {
        String written = line.get(i - 1).getText() + ":" + line.get(i + 1).getText();
        throw refusal(
            place,
            line.get(i - 1).getStartIndex(),
            "a type after a name, as in '" + written + "',");
      }
      if (type(line, i) == OPEN_BRACKET
          && (before == ASSIGN || before == COMMA || before == OPEN || before == CLOSE)) {
        throw refusal(
            place,
            line.get(i).getStartIndex(),
            before == CLOSE ? "an index after a call" : "an array written in brackets");
      }
    }
  }

  private static @Nullable String statementOf(List<? extends Token> line, OpcodeNames opcodes) {
    if (type(line, 0) == OPCODE && type(line, 2) == OPEN) {
      return "'opcode name(inputs):(outputs)'";
    }
    if (type(line, 0) != NAME || type(line, 1) == COLON) {
      return null;
    }
    String word = line.get(0).getText();
    boolean fits =
        switch (word) {
          case "struct", "declare" ->
              type(line, 1) == NAME
                  && line.size() > 2
                  && !opcodes.isSupported(line.get(1).getText());
          case "switch" -> line.size() > 1 && type(line, 1) != ASSIGN;
          case "for" -> type(line, line.size() - 1) == DO;
          case "break", "continue" -> line.size() == 1;
          default -> false;
        };
    return fits && !opcodes.isSupported(word) ? "'" + word + "'" : null;
  }

  /** A label's colon has a blank after it. */
  private static boolean isAnnotation(List<? extends Token> line, int colon) {
    return type(line, colon - 1) == NAME
        && type(line, colon + 1) == NAME
        && line.get(colon).getStopIndex() + 1 == line.get(colon + 1).getStartIndex()
        && TYPES.contains(line.get(colon + 1).getText());
  }

  private static int type(List<? extends Token> line, int index) {
    return index < line.size() ? line.get(index).getType() : NEWLINE;
  }
}
