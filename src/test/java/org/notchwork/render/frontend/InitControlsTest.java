package org.notchwork.render.frontend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.notchwork.lang.source.WorkingFolder;
import org.notchwork.render.effect.PatchEffect;

class InitControlsTest {
  @Test
  void areReadOnlyAtInitOrSetOffAReinit(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("patch.orc"),
            """
            gkCount init 4
            instr 1
              kOrder chnget "order"
              kHertz init chnget:i("hertz")
              kHertz chnget "hertz"
              if changed(kOrder, gkCount) == 1 then
                reinit stages
              endif
            stages:
              out phaser1(in(), kHertz, i(kOrder), chnget:i("feedback"))
            endin
            instr 2
              printk2 changed(chnget:k("shown"))
            endin
            """);
    PatchEffect effect =
        new PatchEffect(
            List.of(file), List.of(), null, 1, Map.of(), WorkingFolder.OF_PROCESS, warning -> {});
    assertThat(effect.patch().initControls())
        .containsExactlyInAnyOrder("order", "feedback", "gkCount");
  }
}
