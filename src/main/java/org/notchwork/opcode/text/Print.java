package org.notchwork.opcode.text;

import org.jspecify.annotations.Nullable;
import org.notchwork.toolkit.text.Conversion;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.InitStep;
import org.notchwork.unit.Instance;

/** print: i-rate values with their names. */
final class Print {
  private Print() {}

  static Form form() {
    return InitStep.form("iValue...", Print::print);
  }

  private static void print(Call call) {
    StringBuilder line = new StringBuilder("instr " + instrumentOf(call.instance()) + ":");
    for (int i = 0; i < call.inputCount(); i++) {
      line.append("  ").append(call.inputName(i)).append(" = ");
      line.append(Conversion.fixed(call.control(i).get(), 5, 3));
    }
    call.environmentAtInit().print(line + "\n");
  }

  static int instrumentOf(Instance instance) {
    return (int) instance.pField(1).get();
  }

  /** The end of a line of printk or printk2. */
  static String column(double indent, @Nullable String name, double value) {
    return " ".repeat((int) Math.max(0, Math.min(120, indent)))
        + (name == null ? "" : name + " = ")
        + Conversion.fixed(value, 11, 5)
        + "\n";
  }
}
