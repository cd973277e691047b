package org.notchwork.opcode.rate;

import static org.notchwork.unit.Row.row;

import org.jspecify.annotations.Nullable;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.InitStep;
import org.notchwork.unit.Row;

/** The table of the rate family. */
public final class RateOpcodes {
  private RateOpcodes() {}

  public static @Nullable Row find(String name) {
    return switch (name) {
      case "a" -> row("Makes a signal of a control value", Interpolate.form(false));
      case "k" ->
          row(
              "Makes a control value of an i-rate value or a signal",
              InitStep.form("kOut <- iIn", RateOpcodes::copy),
              Form.of(Downsample::new));
      case "i" ->
          row("Takes a k-rate value at init", InitStep.form("iOut <- kIn", RateOpcodes::copy));
      case "samphold" ->
          row("Holds its input while a gate is shut", Form.atRates("ak", SampleAndHold::new));
      case "downsamp", "=" -> row("Takes a control value from a signal", Downsample::new);
      case "upsamp" -> row("Makes a stepped signal of a control value", Form.copy("aOut <- kIn"));
      case "interp" -> row("Makes a ramped signal of a control value", Interpolate.form(true));
      case "integ" -> row("The running sum", Difference.forms(true));
      case "diff" -> row("The difference from the last value", Difference.forms(false));
      default -> null;
    };
  }

  private static void copy(Call call) {
    call.controlOut(0).set(call.control(0).get());
  }
}
