package org.notchwork.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.notchwork.engine.context.Listener;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.WorkingFolder;
import org.notchwork.render.Compiled;
import org.notchwork.render.Host;
import org.notchwork.render.Run;
import org.notchwork.render.Sources;
import org.notchwork.render.options.Request;

/** Renders a piece period by period, as it is played live, and then ahead, as for a file. */
final class BothOrders implements Listener {
  private final List<String> problems = new ArrayList<>();
  private final StringBuilder printout = new StringBuilder();

  static Compiled compile(Path csd) {
    Sources sources = Sources.ofFiles(List.of(csd));
    Request request =
        Request.ofCommandLine(
            List.of(), Map.of(), WorkingFolder.at(csd.toAbsolutePath().getParent()));
    return Compiled.of(
        sources, sources.options(request, Host.COMMAND_LINE), Host.COMMAND_LINE, problem -> {});
  }

  static void assertSame(Compiled piece) throws IOException {
    assertSame(piece, "");
  }

  static void assertSame(Compiled piece, String description) throws IOException {
    BothOrders live = new BothOrders();
    double[] expected = live.byPeriods(piece);
    for (int threads : new int[] {1, 4}) {
      BothOrders ahead = new BothOrders();
      assertThat(Arrays.mismatch(ahead.inStrips(piece, threads), expected))
          .as("the first sample that differs on %d threads%n%s", threads, description)
          .isEqualTo(-1);
      assertThat(ahead.problems).as(description).containsExactlyInAnyOrderElementsOf(live.problems);
      assertThat(ahead.printout.toString()).as(description).isEqualTo(live.printout.toString());
    }
  }

  private double[] byPeriods(Compiled piece) {
    DoubleStream.Builder all = DoubleStream.builder();
    int channels = piece.setup().channels();
    double[] block = new double[channels * piece.setup().ksmps()];
    try (Run run = new Run(piece, this, 1)) {
      for (int frames = run.renderBlock(null, block);
          frames > 0;
          frames = run.renderBlock(null, block)) {
        add(block, channels * frames, all);
      }
    }
    return all.build().toArray();
  }

  private double[] inStrips(Compiled piece, int threads) throws IOException {
    DoubleStream.Builder all = DoubleStream.builder();
    try (Run run = new Run(piece, this, threads)) {
      run.renderTo((samples, frames) -> add(samples, piece.setup().channels() * frames, all));
    }
    return all.build().toArray();
  }

  /** The place may move at which a tail below 1e-200 becomes 0, which balance may amplify. */
  private static void add(double[] samples, int count, DoubleStream.Builder all) {
    Arrays.stream(samples, 0, count).map(x -> Math.abs(x) < 1e-90 ? 0 : x).forEach(all);
  }

  @Override
  public void problem(Problem problem) {
    problems.add(problem.message());
  }

  @Override
  public void printed(String text) {
    printout.append(text);
  }
}
