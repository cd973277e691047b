package org.notchwork.cli.crosscheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.notchwork.analysis.NullTest;
import org.notchwork.cli.crosscheck.probe.Orchestra;
import org.notchwork.cli.crosscheck.probe.Plan;
import org.notchwork.cli.crosscheck.probe.Probe;
import org.notchwork.cli.crosscheck.probe.Survey;
import org.notchwork.lang.source.Refusal;
import org.notchwork.render.Compiled;
import org.notchwork.testing.Checks;

/**
 * Where the two sides null, probes must leave both sounds alone and find nothing. {@code
 * -Dprobed=FOLDER} takes other pieces.
 */
class ProbedCopiesTest {
  private static final Duration LIMIT = Duration.ofSeconds(60);

  @TempDir Path folder;

  @Test
  void probesChangeNothingAndAgree() throws IOException {
    Judge csound = Checks.liveCsound();
    List<PieceFiles> pieces =
        PieceFiles.find(
            List.of(Path.of(System.getProperty("probed", "reference-outputs/cases/bus"))));
    List<String> flaws = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      String flaw = flawOf(pieces.get(i), csound);
      if (!flaw.isEmpty()) {
        flaws.add(pieces.get(i).name() + ": " + flaw);
        System.out.println(flaws.get(flaws.size() - 1));
      }
    }
    assertThat(flaws).isEmpty();
  }

  private String flawOf(PieceFiles files, Judge csound) throws IOException {
    Scratch scratch = new Scratch(files, folder);
    Sides sides = new Sides(files, csound, SharedFlags.NONE, Map.of(), scratch);
    Path ours = folder.resolve("ours.wav");
    Compiled piece;
    try {
      piece = sides.compile(null, new Transcript());
      sides.renderOurs(piece, ours, new Transcript(), LIMIT);
    } catch (Refusal refusal) {
      return "";
    }
    Path theirs =
        scratch.admit(piece, null, false) != null
            ? null
            : sides.renderTheirs(null, folder.resolve("theirs.wav"), line -> {}, LIMIT).sound();
    NullTest test = theirs == null ? null : NullTest.of(theirs, ours);
    if (test == null || !test.matches()) {
      return "";
    }
    Orchestra orchestra = new Orchestra(piece);
    List<Probe> probes =
        orchestra.probes().stream().filter(probe -> probe.role != Probe.Role.PASSED).toList();
    Plan plan = Plan.survey(probes, 0, test.frames() / piece.setup().ksmps() + 1, 16);
    ProbedRenders.Pair pair =
        new ProbedRenders(
                sides, orchestra, new Outcome.Sounds(theirs, ours, test), piece, LIMIT, step -> {})
            .both(plan, "");
    if (!pair.holds()) {
      return pair.flaw();
    }
    Survey survey =
        new Survey(
            plan,
            pair.csound().printout(),
            pair.ours().printout(),
            Map.of(),
            piece.setup().fullScale());
    return probes.stream()
        .filter(probe -> survey.worst(probe, plan.windows()) > 1e-6)
        .map(probe -> probe.site.position + " " + probe.role + " " + probe.name + " differs")
        .findFirst()
        .orElse("");
  }
}
