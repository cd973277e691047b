package org.notchwork.opcode.bus;

import java.util.List;
import java.util.Set;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.toolkit.channel.Channels;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.InitStep;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.TextOrNumber;

/**
 * chn_k, chn_a, chn_S and chnexport. A range and a default are hints for a front end, and do
 * nothing.
 */
final class Declarations {
  private static final String HINTS = "iKind=0, iDefault=0, iLeast=0, iMost=0";

  private Declarations() {}

  static Form control() {
    return InitStep.form(
        "SName, TMode, " + HINTS + ", iX=0, iY=0, iWidth=0, iHeight=0, NAttributes...",
        call -> channels(call).channel(call.text(0).get(), Type.CONTROL));
  }

  static Form of(Type type) {
    return InitStep.form("SName, iMode", call -> channels(call).channel(call.text(0).get(), type));
  }

  static List<Form> exports() {
    return List.of(
        InitStep.form("iGlobal <- SName, iMode, " + HINTS, Declarations::export)
            .with(Trait.READS_CHANNEL),
        InitStep.form("kGlobal <- SName, iMode, " + HINTS, Declarations::export)
            .with(Trait.READS_CHANNEL),
        InitStep.form("aGlobal <- SName, iMode", Declarations::export),
        InitStep.form("SGlobal <- SName, iMode", Declarations::export).with(Trait.READS_CHANNEL));
  }

  private static void export(Call call) {
    if (!call.outputIsGlobal(0)) {
      throw new Fault("only a global variable can be exported");
    }
    channels(call).export(call.text(0).get(), call.output(0));
  }

  private static Channels channels(Call call) {
    TextOrNumber mode = call.textOrNumber(1);
    int number = Numbers.round(mode.number());
    if (mode.text() == null
        ? number < 1 || number > 3
        : !Set.of("r", "w", "rw").contains(mode.text())) {
      throw new Fault("the mode is 1 (\"r\"), 2 (\"w\") or 3 (\"rw\")");
    }
    return call.atInit(Channels.KEY);
  }
}
