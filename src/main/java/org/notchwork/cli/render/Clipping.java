package org.notchwork.cli.render;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.notchwork.cli.console.Figures;
import org.notchwork.engine.Performance;
import org.notchwork.engine.context.Listener;
import org.notchwork.lang.source.Position;
import org.notchwork.lang.source.Problem;
import org.notchwork.render.OutputStage;
import org.notchwork.unit.Setup;

/**
 * Finds out when a render goes out of range, and what is sounding then. The engine runs ahead of
 * the output, so the latest times at which instruments began and ceased to sound are kept, to go
 * back on.
 */
final class Clipping implements Listener {
  private static final int MOST_CHANGES = 1 << 16;
  private static final int MOST_NAMED = 8;

  private record Change(double seconds, String instrument, boolean began) {}

  private record Moment(double seconds, int channel, String instruments) {}

  private final Listener messages;
  private final Setup setup;
  private final Map<String, int[]> notes = new HashMap<>();
  private final Deque<Change> changes = new ArrayDeque<>();
  private final BitSet channels = new BitSet();
  private @Nullable Performance performance;
  private double forgotten = -1;
  private long seen;
  private double peak = 1;
  private double last;
  private @Nullable Moment first;
  private @Nullable Moment worst;

  Clipping(Listener messages, Setup setup) {
    this.messages = messages;
    this.setup = setup;
  }

  void follow(Performance heard) {
    performance = heard;
  }

  @Override
  public void printed(String text) {
    messages.printed(text);
  }

  @Override
  public void problem(Problem problem) {
    messages.problem(problem);
  }

  @Override
  public void noteStarted(double p1, String instrument, @Nullable Position line, double time) {
    count(instrument, 1, time);
  }

  @Override
  public void noteEnded(double p1, String instrument, @Nullable Position line, double time) {
    count(instrument, -1, time);
  }

  private synchronized void count(String instrument, int step, double time) {
    int[] sounding = notes.get(instrument);
    if (sounding == null) {
      sounding = new int[1];
      notes.put(instrument, sounding);
    }
    sounding[0] += step;
    if (sounding[0] == Math.max(0, step)) {
      forgotten = changes.size() == MOST_CHANGES ? changes.removeLast().seconds() : forgotten;
      changes.push(
          new Change(
              time - (performance == null ? 0 : performance.secondsSkipped()),
              instrument,
              step > 0));
    }
  }

  /** Looks at the frames that the output has just made, if it counted any as out of range. */
  void inspect(OutputStage output, double[] samples, int frames) {
    if (output.outOfRange() == seen) {
      return;
    }
    seen = output.outOfRange();
    long start = output.frames() - frames;
    int loudest = -1;
    for (int i = 0; i < frames * setup.channels(); i++) {
      double size = Math.abs(samples[i]);
      if (size > 1) {
        first = first == null ? moment(start, i) : first;
        last = secondsAt(start, i);
        channels.set(i % setup.channels() + 1);
        loudest = size > peak ? i : loudest;
        peak = Math.max(peak, size);
      }
    }
    worst = loudest < 0 ? worst : moment(start, loudest);
  }

  private double secondsAt(long start, int sample) {
    long frame = start + sample / setup.channels();
    return frame / setup.sampleRate();
  }

  private synchronized Moment moment(long start, int sample) {
    double seconds = secondsAt(start, sample);
    double within = seconds + 0.5 / setup.sampleRate();
    Set<String> sounding =
        new TreeSet<>(
            Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder()));
    notes.forEach(
        (instrument, count) -> {
          if (count[0] > 0) {
            sounding.add(instrument);
          }
        });
    for (Change change : changes) {
      if (change.seconds() < within) {
        break;
      } else if (change.began()) {
        sounding.remove(change.instrument());
      } else {
        sounding.add(change.instrument());
      }
    }
    String names =
        String.join(", ", sounding.stream().limit(MOST_NAMED).toList())
            + (sounding.size() > MOST_NAMED
                ? " and " + (sounding.size() - MOST_NAMED) + " more"
                : "");
    return new Moment(
        seconds,
        sample % setup.channels() + 1,
        sounding.isEmpty() || forgotten > within ? "" : ", with instr " + names + " sounding");
  }

  /** A line for the first time, and one for the peak; none if all was in range. */
  List<String> report() {
    if (first == null || worst == null) {
      return List.of();
    }
    String all = channels.toString().replaceAll("[{}]", "");
    return List.of(
        "  out of range from "
            + Figures.fixed(first.seconds(), 3)
            + " s to "
            + Figures.fixed(last, 3)
            + " s in "
            + (channels.cardinality() > 1 ? "channels " : "channel ")
            + all
            + first.instruments().replace(", with", ", at first with"),
        "  the peak is at "
            + Figures.fixed(worst.seconds(), 3)
            + " s in channel "
            + worst.channel()
            + worst.instruments());
  }
}
