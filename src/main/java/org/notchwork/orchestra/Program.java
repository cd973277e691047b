package org.notchwork.orchestra;

import java.util.List;
import java.util.Map;
import org.notchwork.source.MappedText;
import org.notchwork.source.Position;

/**
 * A checked orchestra, with every name, rate and overload resolved.
 *
 * @param header the values given to sr, kr and their like, by name
 * @param global the code outside instruments
 * @param text what the instructions' offsets point into
 */
public record Program(
    Map<String, HeaderValue> header, Body global, List<Instrument> instruments, MappedText text) {

  /** One line of the header. */
  public record HeaderValue(double value, Position position) {}

  /**
   * One instr block, which may answer to several numbers; {@code names} gives those of its names.
   */
  public record Instrument(List<Integer> numbers, Map<String, Integer> names, Body body) {}

  /** Parses and checks a preprocessed orchestra, or throws a {@link Refusal}. */
  public static Program of(MappedText text, Vocabulary vocabulary) {
    Place place = new Place(text);
    OpcodeNames names = new OpcodeNames(vocabulary);
    Syntax.Orchestra syntax = SyntaxReader.read(place, names);
    return new Checker(place, vocabulary, names).check(syntax);
  }
}
