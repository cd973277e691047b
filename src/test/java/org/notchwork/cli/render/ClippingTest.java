package org.notchwork.cli.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.notchwork.cli.Cli;
import org.notchwork.testing.Checks;

class ClippingTest {
  private static final String ORCHESTRA =
      "sr = 1000\nksmps = 10\nnchnls = 3\n0dbfs = 1\ninstr 1, 2, 10, Lead\noutch p4, upsamp(p5)\nendin";

  @TempDir Path folder;

  private String said(String score) throws IOException {
    Path piece = Files.writeString(folder.resolve("piece.csd"), Checks.csd("-n", ORCHESTRA, score));
    return Cli.run(piece).expect(0).err();
  }

  @Test
  void itSaysWhenAndWhereAndWhatWasSounding() throws IOException {
    String score =
        "i 1 0 100 2 0.9\ni 2 100 200 2 0.6\ni 10 150 1 2 0.6\ni \"Lead\" 200 1 3 -2\ni 1 201 99 1 0.1";
    assertThat(said(score).lines().skip(1))
        .containsExactly(
            "  out of range from 150.000 s to 200.999 s in channels 2, 3, at first with instr 2, 10 sounding",
            "  the peak is at 200.000 s in channel 3, with instr 2, Lead sounding");
  }

  @Test
  void timesAreThoseOfTheOutput() throws IOException {
    assertThat(said("a 0 0 5\ni 1 5 1 1 0.5\ni 2 6 1 1 1.5"))
        .contains("from 1.000 s to 1.999 s in channel 1, at first with instr 2 sounding");
  }

  @Test
  void fullScaleIsInRange() throws IOException {
    assertThat(said("i 1 0 1 1 1")).hasLineCount(1);
  }
}
