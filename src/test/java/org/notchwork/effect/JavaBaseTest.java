package org.notchwork.effect;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.notchwork.testing.Checks;

/** Only {@link Effect#wrap} may load Java Sound, or the dsp jar would need more than java.base. */
class JavaBaseTest {
  @Test
  void everyPresetSoundsWithNoOtherModule() throws Exception {
    Checks.run(
        Path.of(System.getProperty("java.home"), "bin", "java"),
        "--limit-modules=java.base",
        "-cp",
        System.getProperty("java.class.path"),
        EveryPreset.class.getName());
  }

  static final class EveryPreset {
    public static void main(String[] arguments) {
      for (Preset preset : Preset.values()) {
        Effect effect = Effect.of(preset.settings(), 48000, 2);
        float[] sound = new float[2000];
        Arrays.fill(sound, 0.25f);
        effect.process(sound, sound, 1000);
        if (sound[1999] == 0 || !(effect.response(440, 0).magnitude() > 0)) {
          throw new AssertionError(preset + " is silent");
        }
      }
    }
  }
}
