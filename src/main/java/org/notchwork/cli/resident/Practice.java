package org.notchwork.cli.resident;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.notchwork.cli.console.Deputy;
import org.notchwork.cli.console.Terminal;
import org.notchwork.lang.source.WorkingFolder;
import org.notchwork.opcode.catalog.Catalog;

/**
 * Renders a piece that uses the common opcodes, over and over, so that the JIT has compiled them,
 * the compiler and the engine before the first real piece comes. The flags vary, since code that is
 * compiled for one case is thrown away at the next.
 */
public final class Practice {
  private static final String PIECE = "practice.csd";

  /** The first writes the sound that the others read. */
  private static final List<String> FLAGS =
      List.of(
          "-o sample.wav --nchnls=1 --smacro:FIRST=1",
          "-o out.wav",
          "-o out.wav --omacro:BY_PERIOD=1",
          "-o out.wav -f --ksmps=10",
          "-o out.wav -3 --ksmps=128 -r48000 -m0",
          "-o out.aif --ksmps=1 --duration=0.5",
          "-o out.wav --ksmps=64 --sample-accurate");

  /** What runs once in a render is compiled only after some hundred renders. These are quick. */
  private static final String BRIEF =
      "-o out.wav -W --smacro:FIRST=1 --duration=0.01 --omacro:BRIEF=1";

  private static final int BRIEF_PER_ROUND = 4;

  private Practice() {}

  /** Goes once through all the flags, and on until the time is up. Returns the highest status. */
  public static int run(Program program, Path folder, Duration time, OutputStream messages)
      throws IOException {
    try (InputStream text = Objects.requireNonNull(Practice.class.getResourceAsStream(PIECE))) {
      Files.copy(text, folder.resolve(PIECE));
    }
    Terminal terminal =
        new Terminal(InputStream.nullInputStream(), messages, messages, Map.of(), false);
    long end = System.nanoTime() + time.toNanos();
    Catalog.loadAll();
    int worst = 0;
    for (int round = 0; round < FLAGS.size() || System.nanoTime() - end < 0; round++) {
      worst = Math.max(worst, render(program, FLAGS.get(round % FLAGS.size()), folder, terminal));
      for (int i = 0; i < BRIEF_PER_ROUND; i++) {
        worst = Math.max(worst, render(program, BRIEF, folder, terminal));
      }
    }
    return worst;
  }

  private static int render(Program program, String flags, Path folder, Terminal terminal) {
    List<String> arguments = new ArrayList<>(List.of(flags.split(" ")));
    arguments.add(PIECE);
    return program.run(arguments, terminal, new Deputy(WorkingFolder.at(folder), () -> {}));
  }
}
