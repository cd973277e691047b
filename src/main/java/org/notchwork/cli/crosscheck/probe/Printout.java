package org.notchwork.cli.crosscheck.probe;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** What the probes of one side printed, picked out from its other messages as they arrive. */
public final class Printout implements Consumer<String> {
  private static final int MOST_LINES = 400_000;

  /** One line. */
  public static final class Reading {
    public final Probe probe;
    private final double[] values;

    /** Of the probe, among those of the plan. */
    final int place;

    Reading(List<Probe> probes, int place, double[] values) {
      this.probe = probes.get(place);
      this.place = place;
      this.values = values;
    }

    public double value(int index) {
      return index < values.length ? values[index] : 0;
    }

    public int size() {
      return values.length;
    }
  }

  private final List<Probe> probes;
  private final List<Reading> readings = new ArrayList<>();

  public Printout(Plan plan) {
    probes = plan.probes();
  }

  @Override
  public void accept(String line) {
    int tag = line.indexOf(Script.TAG);
    if (tag < 0 || readings.size() >= MOST_LINES) {
      return;
    }
    String[] words = line.substring(tag + Script.TAG.length()).strip().split(" ");
    try {
      double[] values = new double[words.length - 1];
      for (int i = 0; i < values.length; i++) {
        String word = words[i + 1];
        values[i] =
            word.endsWith("nan") ? Double.NaN : Double.parseDouble(word.replace("inf", "Infinity"));
      }
      readings.add(new Reading(probes, Script.idIn(words[0]), values));
    } catch (NumberFormatException | IndexOutOfBoundsException e) {
      // The piece's own text, or a line that Csound quotes in a message.
    }
  }

  public List<Reading> readings() {
    return readings;
  }
}
