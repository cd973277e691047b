package org.notchwork.cli.crosscheck;

import java.util.function.Consumer;

/** Gathers text that comes in pieces into lines. Of a very long line only the end is kept. */
final class Lines {
  private static final int LONGEST = 1 << 12;

  private final Consumer<String> taker;
  private final StringBuilder line = new StringBuilder();

  Lines(Consumer<String> taker) {
    this.taker = taker;
  }

  void add(String text) {
    int from = 0;
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', from)) {
      taker.accept(line.append(text, from, end).toString());
      line.setLength(0);
      from = end + 1;
    }
    line.append(text, from, text.length()).delete(0, Math.max(0, line.length() - LONGEST));
  }
}
