package org.notchwork.fuzz;

import com.code_intelligence.jazzer.api.HookType;
import com.code_intelligence.jazzer.api.MethodHook;
import java.lang.invoke.MethodHandle;
import org.notchwork.lang.source.Refusal;

/**
 * Jazzer's hooks. A few nested loops or macros reach the product's limits, which takes as long as
 * thousands of other inputs, so a fuzzer gives up on them early. Replays go the whole way.
 */
public final class Shortcuts {
  private static final int MOST_EXPANSIONS = 200;

  static int expansions;

  private Shortcuts() {}

  @MethodHook(
      type = HookType.BEFORE,
      targetClassName = "org.notchwork.lang.source.Preprocessor",
      targetMethod = "spend")
  @MethodHook(
      type = HookType.BEFORE,
      targetClassName = "org.notchwork.lang.source.ScorePreprocessor",
      targetMethod = "spend")
  @MethodHook(
      type = HookType.BEFORE,
      targetClassName = "org.notchwork.lang.score.Statements",
      targetMethod = "seek")
  public static void expand(MethodHandle method, Object self, Object[] arguments, int id) {
    if (++expansions > MOST_EXPANSIONS) {
      throw new Refusal(null, "too long to fuzz");
    }
  }
}
