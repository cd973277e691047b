package org.notchwork.lang.orchestra;

import java.util.List;
import java.util.Map;
import org.notchwork.lang.source.Expansion;
import org.notchwork.lang.source.Position;
import org.notchwork.lang.source.Problem;

/**
 * A checked orchestra, with every name, rate and overload resolved.
 *
 * @param header the values given to sr, kr and their like, by name
 * @param global the code outside instruments
 * @param calls every call of an opcode, in any body
 * @param text what the instructions' offsets point into
 */
public record Program(
    Map<String, HeaderValue> header,
    Body global,
    List<Instrument> instruments,
    List<Instruction.Invoke> calls,
    Declarations declared,
    Expansion text,
    List<Problem> warnings) {

  /** One line of the header. */
  public record HeaderValue(double value, Position position) {}

  /**
   * One instr block, which may answer to several numbers; {@code names} gives those of its names.
   */
  public record Instrument(List<Integer> numbers, Map<String, Integer> names, Body body) {}

  /** Whether a fact holds for any call. */
  public boolean has(Trait trait) {
    for (Instruction.Invoke call : calls) {
      if (call.opcode().has(trait, call.inputs())) {
        return true;
      }
    }
    return false;
  }
}
