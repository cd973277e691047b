package org.notchwork.cli.crosscheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.notchwork.testing.Checks;

/**
 * Changes one number on Csound's side, and expects its line to be named. {@code -Dplants=all} tries
 * every number, and {@code -Dplanted=FOLDER} takes other pieces.
 */
class PlantedDifferenceTest {
  private static final String SAMPLE = "24";

  @TempDir Path folder;

  @Test
  void namesThePlantedLineAndNoInnocentInstrument() throws IOException {
    Checks.liveCsound();
    List<Plant> plants = new ArrayList<>();
    for (PieceFiles piece :
        PieceFiles.find(
            List.of(Path.of(System.getProperty("planted", "src/test/resources/why"))))) {
      plants.addAll(Plant.allIn(piece));
    }
    String count = System.getProperty("plants", SAMPLE);
    if (!count.equals("all")) {
      Collections.shuffle(plants, new Random(Long.getLong("seed", 1)));
      plants = plants.subList(0, Math.min(plants.size(), Integer.parseInt(count)));
    }
    int heard = 0;
    List<String> missed = new ArrayList<>();
    List<String> innocent = new ArrayList<>();
    for (Plant plant : plants) {
      Cause cause = plant.check(Files.createTempDirectory(folder, "plant")).cause();
      heard += cause == null ? 0 : 1;
      if (cause != null && !plant.isNamedBy(cause)) {
        missed.add(plant + " " + cause.inWords());
        System.out.println(missed.get(missed.size() - 1));
        boolean both = !plant.instrument().isEmpty() && !cause.instrument().isEmpty();
        if (both && !List.of(plant.instrument().split("\\s*,\\s*")).contains(cause.instrument())) {
          innocent.add(plant + " " + cause.headline());
        }
      }
    }
    System.out.printf("%d plants, %d heard, %d missed%n", plants.size(), heard, missed.size());
    assertThat(innocent).isEmpty();
    assertThat(heard).isGreaterThan(plants.size() / 3);
    assertThat(missed).hasSizeLessThanOrEqualTo(heard / 20);
  }
}
