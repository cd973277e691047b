package org.notchwork.lang.source;

import java.util.Arrays;

/** Text that is put together from stretches of other texts, and remembers where each came from. */
final class Patchwork {
  private final StringBuilder text = new StringBuilder();
  private int[] starts = new int[64];
  private int[] origins = new int[64];
  private MappedText[] sources = new MappedText[64];
  private int count;

  static MappedText slice(MappedText source, int from, int to) {
    return new Finished(
        source.text().substring(from, to),
        new int[] {0},
        new int[] {from},
        new MappedText[] {source},
        1);
  }

  /**
   * Adds a character that stands at {@code offset} of {@code source}, or takes the place of one.
   */
  void add(char c, MappedText source, int offset) {
    int last = count - 1;
    if (count == 0
        || sources[last] != source
        || origins[last] + length() - starts[last] != offset) {
      if (count == starts.length) {
        starts = Arrays.copyOf(starts, 2 * count);
        origins = Arrays.copyOf(origins, 2 * count);
        sources = Arrays.copyOf(sources, 2 * count);
      }
      starts[count] = length();
      origins[count] = offset;
      sources[count++] = source;
    }
    text.append(c);
  }

  /** Adds a stretch of a source, which is not empty. */
  void add(MappedText source, int from, int to) {
    add(source.text().charAt(from), source, from);
    text.append(source.text().substring(from + 1, to));
  }

  int length() {
    return text.length();
  }

  int patches() {
    return count;
  }

  /** Whether only blanks have been added since the last line end. */
  boolean atLineStart() {
    int at = length() - 1;
    while (at >= 0 && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
      at--;
    }
    return at < 0 || text.charAt(at) == '\n';
  }

  /** Removes and returns the text from an offset on. */
  String takeFrom(int offset) {
    String tail = text.substring(offset);
    text.setLength(offset);
    while (count > 0 && starts[count - 1] >= offset) {
      count--;
    }
    return tail;
  }

  MappedText finish() {
    return new Finished(text.toString(), starts, origins, sources, count);
  }

  private record Finished(String text, int[] starts, int[] origins, MappedText[] sources, int count)
      implements MappedText {
    @Override
    public Position positionOf(int offset) {
      int found = Arrays.binarySearch(starts, 0, count, offset);
      int patch = found >= 0 ? found : -found - 2;
      return sources[patch].positionOf(origins[patch] + offset - starts[patch]);
    }
  }
}
