package org.notchwork.render;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.Performance;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.lang.source.MappedText;
import org.notchwork.lang.source.Refusal;
import org.notchwork.lang.source.SourceFile;
import org.notchwork.render.options.Flag;
import org.notchwork.render.options.Given;
import org.notchwork.render.options.Options;
import org.notchwork.toolkit.file.NumberedStrings;
import org.notchwork.toolkit.file.WriteFolder;
import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Environment;

/** Puts a performance that has not begun into the state that its flags and its score ask for. */
final class Preparation {
  private static final int LONGEST_SINE = 1 << 24;

  private Preparation() {}

  static void apply(Compiled piece, Performance performance) {
    Options options = piece.options();
    Environment environment = performance.environment();
    environment.get(RandomSources.KEY).lehmer().seed(piece.score().seed());
    for (Map.Entry<Integer, String> string : options.numberedStrings.entrySet()) {
      environment.get(NumberedStrings.KEY).set(string.getKey(), string.getValue());
    }
    Given sine = options.last(Flag.SINE_SIZE);
    if (sine != null) {
      environment.get(Tables.KEY).setSineLength(powerOfTwoAbove(sine.wholeNumber()));
    }
    double skipped = options.number(Flag.SKIP, 0);
    if (skipped > 0) {
      double[] fields = {0, 0, skipped};
      performance.send(List.of(ScoreEvent.of(ScoreEvent.Kind.ADVANCE, fields, null)));
    }
    if (options.has(Flag.INIT_ONLY)) {
      if (piece.score().endlessEvent() != null) {
        throw new Refusal(null, "-I performs nothing, so it needs a score that ends");
      }
      performance.runInitPassesOnly();
    }
  }

  /** Null if the user has named none. */
  static @Nullable WriteFolder writeFolder(Compiled piece) {
    Options options = piece.options();
    Given named = options.last(Flag.WRITE_IN);
    if (named == null) {
      return null;
    }
    Path name = Path.of(named.text());
    Path place = options.folder.locate(name);
    if (Files.exists(place) && !Files.isDirectory(place)) {
      throw new Refusal(null, "--write-in needs a folder, and " + name + " is a file");
    }
    WriteFolder folder = new WriteFolder(options.folder, name);
    Sources sources = piece.sources();
    for (MappedText text : Arrays.asList(sources.csdText(), sources.orchestra(), sources.score())) {
      Path path = text instanceof SourceFile file ? file.path() : null;
      if (path != null) {
        folder.spare(path);
      }
    }
    return folder;
  }

  private static int powerOfTwoAbove(int size) {
    return size >= LONGEST_SINE ? LONGEST_SINE : Math.max(1, 2 * Integer.highestOneBit(size));
  }
}
