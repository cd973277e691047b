package org.notchwork.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays what the fuzzers once found, and runs a short seeded round of its own. */
class FuzzTest {
  private static final int ROUNDS = 200;

  static List<String> targets() {
    return Targets.NAMES;
  }

  /** Each file is named for its target, as in score-empty-loop. */
  static Stream<File> findings() {
    return Stream.of(new File("src/test/resources/fuzz").listFiles());
  }

  @ParameterizedTest
  @MethodSource("findings")
  void whatOnceCrashedIsNowRefusedOrRead(File input) {
    assertThatCode(
            () -> Targets.parse(input.getName().split("-")[0], Files.readAllBytes(input.toPath())))
        .doesNotThrowAnyException();
  }

  @ParameterizedTest
  @MethodSource("targets")
  void mutatedInputIsReadOrRefused(String target) throws IOException {
    List<byte[]> seeds = Targets.seeds(target);
    Random random = new Random(1);
    Set<Boolean> results = new HashSet<>();
    for (int round = 0; round < ROUNDS; round++) {
      byte[] input = seeds.get(random.nextInt(seeds.size())).clone();
      for (int edits = 1 + random.nextInt(4); edits > 0 && input.length > 0; edits--) {
        input[random.nextInt(input.length)] =
            random.nextBoolean()
                ? input[random.nextInt(input.length)]
                : (byte) "#$[({\"\0\n".charAt(random.nextInt(8));
      }
      results.add(Targets.parse(target, input));
    }
    assertThat(results).containsExactlyInAnyOrder(true, false);
  }
}
