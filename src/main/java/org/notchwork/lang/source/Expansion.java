package org.notchwork.lang.source;

import java.util.Map;

/** An orchestra's text after the preprocessor, with the macros that were defined at its end. */
public final class Expansion implements MappedText {
  private final MappedText expanded;
  private final Map<String, Macro> macros;

  Expansion(Preprocessor preprocessor) {
    expanded = preprocessor.run();
    macros = preprocessor.macros;
  }

  /** Expands more text, which knows these macros. */
  public Expansion followedBy(MappedText text, FileFinder files) {
    Preprocessor preprocessor = new Preprocessor(text, Map.of(), files);
    preprocessor.macros.putAll(macros);
    return new Expansion(preprocessor);
  }

  @Override
  public String text() {
    return expanded.text();
  }

  @Override
  public Position positionOf(int offset) {
    return expanded.positionOf(offset);
  }
}
