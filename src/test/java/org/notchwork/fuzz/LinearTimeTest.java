package org.notchwork.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.notchwork.testing.MidiBytes;
import org.notchwork.testing.Work;

/**
 * The shapes of input that tempt a reader to go over something again and again. What stands between
 * « and » is repeated, with § as the count, and lines are parted by " / ".
 */
class LinearTimeTest {
  private static final Pattern REPEATED = Pattern.compile("«(.*?)»");

  private static String grown(String shape, int size) {
    return REPEATED
        .matcher(shape)
        .replaceAll(
            part -> {
              StringBuilder all = new StringBuilder();
              for (int i = 1; i <= size; i++) {
                all.append(part.group(1).replace("§", Integer.toString(i)));
              }
              return Matcher.quoteReplacement(all.toString());
            })
        .replace(" / ", "\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "«i 1 § 1 [§ * ~] \"a\" / »",
        "i 1 0 1 / «§ /  / »",
        "i 1 0 1 [1«^1»]",
        "«i 1 -§ 1 / s / »",
        "i 1 0 1 1 / «i 1 § 1 < / »i 1 1e4 1 2",
        "i 1 0 1 1 np4 / «i 1 § 1 < np4 / »i 1 1e4 1 2 0",
        "i 1 0 1 1 0 / «i 1 § 1 ~ pp4 / »i 1 1e4 1 2 0",
        "«i 1 § 1 < / »",
        "«i 1 § 1 np4 / »i 1 1e4 1 2",
        "t 0 60« § 90» / «i 1 § 1 / »",
        "«m M§ / i 1 0 1 / s / n M§ / »",
        "«x / i 1 0 [ / »s",
        "e / «x /  / »",
        "«{ 3 N / j $N / } / »",
        "#define OPEN #/*# / «$OPEN / »"
      })
  void aScore(String shape) {
    Work.assertLinear(LinearTimeTest.class, "readScore", size -> grown(shape, size));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "instr 1 / «k§ = p4 * § / »endin",
        "instr 1 / «l§: » / endin",
        "instr 1 / k1[] fillarray 1«, abs:k(p4)» / endin",
        "instr 1 / k1[] fillarray 1«, p4 > 0 ? 1 : / 2» / endin",
        "instr 1 / «if p4 > § then / endif / »endin",
        "«instr § / endin / »",
        "«instr Name§ / endin / »",
        "«opcode Own§, 0, 0 / endop / »"
      })
  void anOrchestra(String shape) {
    Work.assertLinear(LinearTimeTest.class, "readOrchestra", size -> grown(shape, size));
  }

  /** Each message is three numbers: 144 strikes a key, 128 lifts it, and 176 64 is the pedal. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "«144 60 9 / »«128 60 0 / »",
        "176 64 127 / «144 60 9 / 128 60 0 / »176 64 0",
        "«144 60 9 / »«144 70 9 / 176 64 127 / 128 70 0 / 176 64 0 / »",
        "«144 60 9 / 176 123 0 / »"
      })
  void aMidiFile(String shape) {
    Work.assertLinear(LinearTimeTest.class, "play", size -> grown(shape, size));
  }

  static void readScore(String text) {
    Targets.readScore(text);
  }

  static void readOrchestra(String text) {
    requireRead("orchestra", text.getBytes(StandardCharsets.UTF_8));
  }

  static void play(String messages) {
    MidiBytes track = new MidiBytes();
    for (String line : messages.split("\n")) {
      track.add(0, Arrays.stream(line.split(" ")).mapToInt(Integer::parseInt).toArray());
    }
    requireRead("midi", MidiBytes.file(96, track.end(0)));
  }

  private static void requireRead(String target, byte[] input) {
    if (!Targets.parse(target, input)) {
      throw new AssertionError("refused");
    }
  }
}
