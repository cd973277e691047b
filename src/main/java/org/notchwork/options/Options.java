package org.notchwork.options;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.notchwork.audio.Container;
import org.notchwork.audio.SampleFormat;

/** What the flags ask for. A number that is 0 was not given. Later flags replace earlier ones. */
public final class Options {
  public final List<String> files = new ArrayList<>();
  public final Map<String, String> orchestraMacros = new LinkedHashMap<>();
  public final Map<String, String> scoreMacros = new LinkedHashMap<>();
  public final Map<Integer, String> numberedStrings = new LinkedHashMap<>();

  /** The process's environment, with what --env: has changed. */
  public final Map<String, String> environment;

  public @Nullable String output;
  public boolean writesSound = true;
  public @Nullable Container container;
  public SampleFormat sampleFormat = SampleFormat.INT16;
  public @Nullable Argument input;

  public double sampleRate;
  public double controlRate;
  public int ksmps;
  public int channels;
  public int inputChannels;
  public double fullScale;
  public double tempo;
  public boolean sampleAccurate;
  public boolean cleanPhasers;

  /** The level, relative to full scale, toward which the output is limited. */
  public double limiter;

  public double duration;
  public int threads;
  public boolean quiet;
  public boolean syntaxCheckOnly;

  public Options(Map<String, String> environment) {
    this.environment = new HashMap<>(environment);
  }

  /** Whether the name given to -o or -i stands for a sound card: dac, dac2, adc:hw and so on. */
  public static boolean isDevice(String name, String kind) {
    if (name.equals("devaudio") || name.equals(kind) || name.startsWith(kind + ":")) {
      return true;
    }
    int end = kind.length();
    while (end < name.length() && Character.isDigit(name.charAt(end))) {
      end++;
    }
    return name.startsWith(kind) && end == name.length();
  }
}
