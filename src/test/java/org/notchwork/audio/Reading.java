package org.notchwork.audio;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.notchwork.testing.Checks;

/** All that a reader gave. */
record Reading(double[] samples, String warnings) {
  static Reading read(SoundReader opened) throws IOException {
    try (SoundReader reader = opened) {
      return new Reading(Checks.samplesOf(reader), String.join("\n", reader.warnings()));
    }
  }

  static Reading fromPipe(byte[] bytes) throws IOException {
    return read(SoundReader.open(new ByteArrayInputStream(bytes), "odd"));
  }

  /** An empty warning stands for none. */
  static void assertGives(Reading reading, double[] samples, String warning) {
    assertThat(reading.samples()).isEqualTo(samples);
    if (warning.isEmpty()) {
      assertThat(reading.warnings()).isEmpty();
    } else {
      assertThat(reading.warnings()).contains("odd: ", warning);
    }
  }
}
