package org.notchwork.lang.orchestra;

import java.util.LinkedHashMap;
import java.util.Map;

/** The words that Csound lists as opcodes but that belong to the language itself. */
public final class Keywords {
  private static final String[] USAGES = {
    "instr number or name, ...",
    "endin",
    "opcode name, output types, input types",
    "endop",
    "xin",
    "xout NValue...",
    "goto label",
    "igoto label",
    "kgoto label",
    "tigoto label",
    "rigoto label",
    "cggoto condition, label",
    "cigoto condition, label",
    "ckgoto condition, label",
    "cngoto condition, label",
    "cingoto condition, label",
    "cnkgoto condition, label",
    "timout iDelay, iDuration, label",
    "reinit label",
    "rireturn",
    "loop_lt kIndex, kStep, kLimit, label",
    "loop_le kIndex, kStep, kLimit, label",
    "loop_gt kIndex, kStep, kLimit, label",
    "loop_ge kIndex, kStep, kLimit, label"
  };

  private Keywords() {}

  public static boolean isOpcode(String name) {
    for (String usage : USAGES) {
      if (usage.startsWith(name)
          && (usage.length() == name.length() || usage.charAt(name.length()) == ' ')) {
        return true;
      }
    }
    return false;
  }

  /** Each word with the way that it is written. */
  public static Map<String, String> usages() {
    Map<String, String> usages = new LinkedHashMap<>();
    for (String usage : USAGES) {
      usages.put(usage.split(" ")[0], usage.equals("xin") ? "NValue... xin" : usage);
    }
    return usages;
  }
}
