package org.notchwork.opcode.phaser;

import static org.notchwork.unit.Row.row;

import org.jspecify.annotations.Nullable;
import org.notchwork.unit.Form;
import org.notchwork.unit.Row;

/** The table of the phaser family. */
public final class PhaserOpcodes {
  private PhaserOpcodes() {}

  public static @Nullable Row find(String name) {
    return switch (name) {
      case "phaser1" ->
          row(
              "A chain of first-order all-passes with feedback",
              Form.of(FirstOrder::new).inPairs(FirstOrderPair::new));
      case "phaser2" -> row("A chain of second-order all-passes with feedback", SecondOrder::new);
      default -> null;
    };
  }
}
