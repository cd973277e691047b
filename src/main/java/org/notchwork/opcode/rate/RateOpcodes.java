package org.notchwork.opcode.rate;

import org.notchwork.unit.Call;
import org.notchwork.unit.Entries;
import org.notchwork.unit.Form;
import org.notchwork.unit.InitStep;

/** The table of the rate family. */
public final class RateOpcodes {
  private RateOpcodes() {}

  public static void list(Entries table) {
    if (table.wants("a", "Makes a signal of a control value")) {
      table.add(Form.of("aOut <- kIn", Interpolate::new));
    }
    if (table.wants("k", "Makes a control value of an i-rate value or a signal")) {
      table.add(InitStep.form("kOut <- iIn", RateOpcodes::copy), Downsample.form());
    }
    if (table.wants("i", "Takes a k-rate value at init")) {
      table.add(InitStep.form("iOut <- kIn", RateOpcodes::copy));
    }
    if (table.wants("samphold", "Holds its input while a gate is shut")) {
      table.add(SampleAndHold.forms());
    }
    if (table.wants("downsamp =", "Takes a control value from a signal")) {
      table.add(Downsample.form());
    }
    if (table.wants("upsamp", "Makes a stepped signal of a control value")) {
      table.add(Form.copy("aOut <- kIn"));
    }
    if (table.wants("interp", "Makes a ramped signal of a control value")) {
      table.add(Interpolate.form());
    }
    if (table.wants("integ", "The running sum")) {
      table.add(Difference.forms(true));
    }
    if (table.wants("diff", "The difference from the last value")) {
      table.add(Difference.forms(false));
    }
  }

  private static void copy(Call call) {
    call.controlOut(0).set(call.control(0).get());
  }
}
