package org.notchwork.lang.source;

/** One text after another, each with its own positions. */
public record JoinedText(MappedText first, MappedText second, String text) implements MappedText {
  public JoinedText(MappedText first, MappedText second) {
    this(first, second, first.text() + "\n" + second.text());
  }

  @Override
  public Position positionOf(int offset) {
    int length = first.text().length();
    return offset <= length ? first.positionOf(offset) : second.positionOf(offset - length - 1);
  }
}
