package org.notchwork.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.notchwork.engine.context.Listener;
import org.notchwork.engine.plan.Excerpt;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.Refusal;
import org.notchwork.lang.source.WorkingFolder;
import org.notchwork.render.Compiled;
import org.notchwork.render.Host;
import org.notchwork.render.Run;
import org.notchwork.render.Sources;
import org.notchwork.render.options.Request;

/**
 * Samples the engine's threads, to say how much of a piece runs in strips, and why the rest does
 * not.
 */
public final class TimeShares implements Listener {
  private final Map<String, Double> samples = new TreeMap<>();
  private double onOtherThreads;

  private TimeShares() {}

  public static void main(String[] pieces) throws IOException {
    TimeShares mean = new TimeShares();
    for (String piece : pieces) {
      TimeShares shares = new TimeShares();
      try {
        shares.render(Path.of(piece).toAbsolutePath());
      } catch (Refusal refusal) {
        System.out.println(refusal.getMessage());
        continue;
      }
      System.out.println(Path.of(piece).getFileName() + ": " + shares);
      double total = shares.total();
      shares.samples.forEach((kind, count) -> mean.samples.merge(kind, count / total, Double::sum));
      mean.onOtherThreads += shares.onOtherThreads / total;
    }
    System.out.println("Mean: " + mean);
  }

  private void render(Path csd) throws IOException {
    Sources sources = Sources.ofFiles(List.of(csd));
    Request request =
        Request.ofCommandLine(List.of("-n"), System.getenv(), WorkingFolder.at(csd.getParent()));
    Compiled piece =
        Compiled.of(
            sources, sources.options(request, Host.COMMAND_LINE), Host.COMMAND_LINE, this::problem);
    ScheduledExecutorService sampler = Executors.newSingleThreadScheduledExecutor();
    try (Run run = new Run(piece, this)) {
      sampler.scheduleWithFixedDelay(() -> sample(run), 0, 5, TimeUnit.MILLISECONDS);
      run.renderTo((frames, count) -> {});
    } finally {
      sampler.shutdownNow();
    }
  }

  private synchronized void sample(Run run) {
    Thread.getAllStackTraces()
        .forEach(
            (thread, frames) -> {
              String stack = Arrays.toString(frames);
              String kind = kindOf(stack, run.performance().obstacle().name());
              if (kind != null) {
                samples.merge(kind.toLowerCase(Locale.ROOT).replace('_', ' '), 1.0, Double::sum);
                onOtherThreads += stack.contains(".Crew.") ? 1 : 0;
              }
            });
  }

  /** Null for a thread that is waiting, or is not the engine's. */
  private static String kindOf(String stack, String obstacle) {
    if (stack.contains(".Leads.perform")) {
      return "leads";
    }
    if (stack.contains(".StripRunner.perform")) {
      for (Excerpt.Reason reason : Excerpt.Reason.values()) {
        if (stack.contains("orchestra." + reason)) {
          return "by periods for " + reason;
        }
      }
      return stack.contains("orchestra.Stretch") ? "by periods for an opcode's body" : "strips";
    }
    if (stack.contains(".performAhead")) {
      return "by periods for most of the instrument";
    }
    if (stack.contains(".renderInStep") || stack.contains(".performInSpan")) {
      return "in step for " + obstacle;
    }
    if (stack.contains(".ScorePlayer.") || stack.contains(".runGlobalCode")) {
      return "init passes and tables";
    }
    return stack.contains(".PeriodLoop.") && !stack.contains(".Wavefront.") ? "mixing" : null;
  }

  private synchronized double total() {
    return Math.max(1e-9, samples.values().stream().mapToDouble(count -> count).sum());
  }

  @Override
  public synchronized String toString() {
    double total = total();
    return samples.entrySet().stream()
            .filter(kind -> kind.getValue() >= total / 200)
            .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
            .map(kind -> "%s %.0f%%".formatted(kind.getKey(), 100 * kind.getValue() / total))
            .collect(Collectors.joining(", "))
        + "; on other threads %.0f%%".formatted(100 * onOtherThreads / total);
  }

  @Override
  public void problem(Problem problem) {}

  @Override
  public void printed(String text) {}
}
