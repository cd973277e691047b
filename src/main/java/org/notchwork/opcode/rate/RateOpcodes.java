package org.notchwork.opcode.rate;

import org.notchwork.engine.Form;
import org.notchwork.opcode.Entries;

/** The table of the rate family. */
public final class RateOpcodes {
  private RateOpcodes() {}

  public static void list(Entries table) {
    if (table.wants("a")) table.add(Form.of("aOut <- kIn", Interpolate::new));
    if (table.wants("k")) table.add(Snapshot.form("kOut <- iIn"), Downsample.form());
    if (table.wants("i")) table.add(Snapshot.form("iOut <- kIn"));
    if (table.wants("samphold")) table.add(SampleAndHold.forms());
    if (table.wants("downsamp", "=")) table.add(Downsample.form());
    if (table.wants("upsamp")) table.add(Form.copy("aOut <- kIn"));
    if (table.wants("interp")) table.add(Interpolate.form());
    if (table.wants("integ")) table.add(Difference.forms(true));
    if (table.wants("diff")) table.add(Difference.forms(false));
  }
}
