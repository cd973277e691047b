package org.notchwork.opcode.flow;

import static org.notchwork.unit.Row.row;

import org.jspecify.annotations.Nullable;
import org.notchwork.unit.Call;
import org.notchwork.unit.InitStep;
import org.notchwork.unit.Row;

/** The table of the flow family. The opcodes that take a label belong to the language. */
public final class FlowOpcodes {
  private FlowOpcodes() {}

  public static @Nullable Row find(String name) {
    return switch (name) {
      case "init" ->
          row("Gives variables their first values, or an array its size", SetMany.initialisers());
      case "=" -> row("Assigns", SetMany.assignments());
      case "setksmps" ->
          row(
              "Runs the rest of an instrument or opcode in shorter blocks",
              InitStep.form("iKsmps", FlowOpcodes::setKsmps));
      case "tival" ->
          row(
              "Tells whether this note is tied to a held one",
              InitStep.form("iTied <-", FlowOpcodes::tellIfTied));
      case "#timout" -> row("Tells whether a note is inside a stretch of time", Timeout::new);
      default -> null;
    };
  }

  private static void setKsmps(Call call) {
    int ksmps = (int) call.control(0).get();
    if (ksmps != 0) {
      call.instance().setKsmps(ksmps);
    }
  }

  private static void tellIfTied(Call call) {
    if (!call.instance().isReinitialising()) {
      call.controlOut(0).set(call.instance().isTied() ? 1 : 0);
    }
  }
}
