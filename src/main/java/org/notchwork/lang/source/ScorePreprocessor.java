package org.notchwork.lang.source;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Adds what only a score has: loops in braces, repeated sections, and comments that start with c.
 */
final class ScorePreprocessor extends Preprocessor {
  private static final int MAX_LOOP_DEPTH = 40;

  private final Deque<Loop> loops = new ArrayDeque<>();
  private @Nullable Loop section;

  /** Text that is gone through several times, with a macro that counts from 0. */
  private final class Loop {
    final Cursor cursor = in;
    final int opener = in.at++;
    private final int turns = count();
    private final String counter = counterName();
    private final int start = in.at;
    private int turn;

    Loop() {
      setCounter();
    }

    private int count() {
      in.skipBlanks();
      LoopCount reader = new LoopCount(macros);
      double count = reader.read(in);
      if (reader.macroCharacters() > 0) {
        spend(opener, reader.macroCharacters());
      }
      if (!(count >= 1)) {
        throw in.error(opener, "a repeat needs a count of 1 or more");
      }
      return (int) count;
    }

    private String counterName() {
      in.skipBlanks();
      String name = in.word();
      in.skipLine();
      return name;
    }

    private void setCounter() {
      macros.put(counter, Macro.ofText("$" + counter, Integer.toString(turn)));
    }

    /** Goes back to the start if a turn is left. */
    boolean again() {
      if (in != cursor) {
        throw new Refusal(
            Problem.unsupported(
                cursor.source.positionOf(opener),
                "a repeat that does not end in the file or macro where it starts is not supported"));
      }
      if (++turn == turns) {
        return false;
      }
      spend(opener, in.at - start);
      in.at = start;
      setCounter();
      return true;
    }
  }

  ScorePreprocessor(MappedText text, Map<String, String> macros, FileFinder files) {
    super(text, macros, files);
  }

  @Override
  String marks() {
    return MARKS + "}crse";
  }

  @Override
  boolean handles(char c) {
    if (c == 'c') {
      in.skipLine();
    } else if (c == '{') {
      if (loops.size() == MAX_LOOP_DEPTH) {
        throw in.error(in.at, "loops may be nested at most " + MAX_LOOP_DEPTH + " deep");
      }
      loops.push(new Loop());
    } else if (c == '}') {
      closeLoop();
    } else if ((c == 'r' || c == 's' || c == 'e') && out.atLineStart()) {
      sectionMark(c);
    } else {
      return false;
    }
    return true;
  }

  /** Csound plays on without the rest of that line, so the score's reader gets to see the call. */
  @Override
  void undefinedMacro(int start, String name) {
    for (int at = start; at < in.at; at++) {
      out.add(in.text.charAt(at), in.source, at);
    }
  }

  private void closeLoop() {
    Loop loop = loops.peek();
    if (loop == null) {
      throw in.error(in.at, "this } has no {");
    }
    in.at++;
    if (!loop.again()) {
      loops.pop();
    }
  }

  /** An r, s or e ends a repeated section. It then counts as a plain s: its time is lost. */
  private void sectionMark(char c) {
    if (section != null) {
      if (!repeatSection(section) && c != 'r') {
        in.skipLine();
      }
    } else if (c == 'r') {
      section = new Loop();
    } else {
      while (in.peek() != '\n') {
        copy(); // as it stands: Csound expands no macro in these lines
      }
    }
  }

  private boolean repeatSection(Loop repeated) {
    for (char c : "\ns\n".toCharArray()) {
      out.add(c, in.source, in.at);
    }
    boolean again = repeated.again();
    section = again ? repeated : null;
    return again;
  }

  @Override
  boolean goesOnAtEnd() {
    Loop open = loops.peek();
    if (open != null) {
      throw open.cursor.error(open.opener, "this { has no }");
    }
    while (section != null) {
      if (repeatSection(section) && !in.atEnd()) {
        return true;
      }
    }
    return false;
  }
}
