package org.notchwork.cli.resident;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.notchwork.cli.console.Exit;
import org.notchwork.cli.console.Figures;
import org.notchwork.cli.console.Terminal;
import org.notchwork.lang.source.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Starts the resident, stops it, and says whether it runs. */
@Command(
    name = "resident",
    header = "Keep a JVM warm, to which the launcher hands its renders.",
    footer = {
      "%nstatus exits with 0 if a resident is running that this shell can use, or else with 1.",
      "%nExample:%n  notchwork resident start"
    })
public final class ResidentCommand implements Callable<Integer> {
  private enum Action {
    START,
    STOP,
    STATUS
  }

  private static final String READY = "ready";
  private static final double MOST_WARM_UP_SECONDS = 600;
  private static final double MOST_IDLE_MINUTES = 1_000_000;
  private static final int LOOKS_FOR_END = 600;
  private static final long MILLISECONDS_BETWEEN_LOOKS = 50;

  /** Out of the terminal's reach, so that what is meant for the starter's job does not end it. */
  private static final String DETACH =
      "trap '' HUP INT QUIT TSTP; command -v setsid >/dev/null && exec setsid \"$@\"; exec \"$@\"";

  /** What differs from a JVM that lives for one render. */
  private static final List<String> JVM_FLAGS =
      List.of("-XX:-ShrinkHeapInSteps", "-XX:-OmitStackTraceInFastThrow");

  @Parameters(paramLabel = "ACTION", description = "start, stop or status.")
  private Action action = Action.STATUS;

  @Option(
      names = "--warm-up",
      paramLabel = "SECONDS",
      description = "How long start rehearses the common opcodes (default 8).")
  private double warmUpSeconds = 8;

  @Option(
      names = "--idle",
      paramLabel = "MINUTES",
      description = "How long it stays with nothing to do (default 30).")
  private double idleMinutes = 30;

  /** Makes this process the resident. */
  @Option(names = "--workspace", hidden = true)
  private @Nullable Path ownWorkspace;

  private final Terminal terminal;
  private final Program program;

  public ResidentCommand(Terminal terminal, Program program) {
    this.terminal = terminal;
    this.program = program;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (!(warmUpSeconds >= 0 && warmUpSeconds <= MOST_WARM_UP_SECONDS)) {
      throw new Refusal(null, "--warm-up takes from 0 to 600 seconds");
    }
    if (!(idleMinutes > 0 && idleMinutes <= MOST_IDLE_MINUTES)) {
      throw new Refusal(null, "--idle takes more than 0 minutes, and at most 1,000,000");
    }
    Origin origin = Origin.in(terminal.environment());
    Home home = new Home(origin.home());
    return switch (action) {
      case START -> ownWorkspace == null ? start(origin, home) : serve(origin, home, ownWorkspace);
      case STOP -> {
        terminal.result(stop(home) ? "the resident has stopped" : "no resident is running");
        yield Exit.SUCCESS;
      }
      case STATUS -> status(origin, home);
    };
  }

  private int status(Origin origin, Home home) throws IOException {
    Ledger.Entry running = Ledger.read(home.ledger());
    if (running == null) {
      terminal.result("no resident is running");
      return Exit.FAILED;
    }
    terminal.result(
        "the resident is process "
            + running.process()
            + "; it has served "
            + Figures.count(running.served(), "command")
            + ", and left "
            + running.passed()
            + " to a fresh JVM");
    if (!suits(origin, home)) {
      terminal.result(
          "it cannot serve this shell, whose jar, Java, JVM options, locale, time zone, umask or"
              + " limits differ; resident start replaces it");
      return Exit.FAILED;
    }
    return Exit.SUCCESS;
  }

  private static boolean suits(Origin origin, Home home) {
    Path workspace = home.currentWorkspace();
    try {
      return workspace != null
          && Files.readString(workspace.resolve(Resident.BUILD)).equals(origin.build())
          && Files.readString(workspace.resolve(Resident.SETTING)).equals(origin.setting());
    } catch (IOException e) {
      return false;
    }
  }

  /** Returns whether one was running. It still finishes the renders that it has begun. */
  private static boolean stop(Home home) throws IOException, InterruptedException {
    Ledger.Entry running = Ledger.read(home.ledger());
    for (int looks = 0; running != null && looks < LOOKS_FOR_END; looks++) {
      home.withdraw();
      if (Ledger.read(home.ledger()) == null) {
        return true;
      }
      Thread.sleep(MILLISECONDS_BETWEEN_LOOKS);
    }
    if (running != null) {
      throw new IOException("the resident, process " + running.process() + ", does not answer");
    }
    home.withdraw();
    return false;
  }

  private int start(Origin origin, Home home) throws IOException, InterruptedException {
    home.prepare();
    // Of two who start one, the second finds the first's.
    try (RandomAccessFile turn =
        new RandomAccessFile(home.folder().resolve("starting").toFile(), "rw")) {
      turn.getChannel().lock();
      if (Ledger.read(home.ledger()) == null || !suits(origin, home)) {
        stop(home);
        spawn(origin, home.newWorkspace());
      }
    }
    Ledger.Entry running = Ledger.read(home.ledger());
    terminal.result(
        running == null
            ? "the resident has already left"
            : "the resident is running, as process " + running.process());
    return Exit.SUCCESS;
  }

  /** It runs from a copy of the jar, since a JVM may crash when its jar is written over. */
  private void spawn(Origin origin, Path workspace) throws IOException {
    Files.writeString(workspace.resolve(Resident.BUILD), origin.build());
    Files.writeString(workspace.resolve(Resident.SETTING), origin.setting());
    Path jar = Files.copy(origin.jar(), workspace.resolve("notchwork.jar"));
    List<String> command = new ArrayList<>(List.of("/bin/sh", "-c", DETACH, "sh"));
    command.addAll(List.of(origin.java().toString(), "@" + origin.jvmOptions()));
    command.addAll(JVM_FLAGS);
    String extra = terminal.environment().getOrDefault("NOTCHWORK_OPTS", "").strip();
    command.addAll(extra.isEmpty() ? List.of() : List.of(extra.split("\\s+")));
    command.addAll(List.of("-cp", jar.toString(), "org.notchwork.cli.Main", "resident", "start"));
    command.addAll(
        List.of("--workspace=" + workspace, "--warm-up=" + warmUpSeconds, "--idle=" + idleMinutes));
    ProcessBuilder builder = new ProcessBuilder(command).directory(workspace.toFile());
    builder.environment().put("NOTCHWORK_JAVA", origin.java().toString());
    builder.environment().put("NOTCHWORK_RESIDENT", origin.home().toString());
    Process resident =
        builder.redirectInput(new File("/dev/null")).redirectErrorStream(true).start();
    List<String> said = new ArrayList<>();
    try (BufferedReader lines = resident.inputReader()) {
      for (String line = lines.readLine(); !READY.equals(line); line = lines.readLine()) {
        if (line == null) {
          Home.remove(workspace);
          throw new IOException("the resident could not start:\n" + String.join("\n", said));
        }
        said.add(line);
      }
    }
  }

  private int serve(Origin origin, Home home, Path workspace)
      throws IOException, InterruptedException {
    Ledger ledger = Ledger.take(home.ledger());
    if (ledger == null) {
      throw new IOException("another resident is running");
    }
    new Resident(origin, workspace, program, ledger)
        .serve(() -> warmUp(workspace), Duration.ofMillis((long) Math.ceil(idleMinutes * 60_000)));
    return Exit.SUCCESS;
  }

  private void warmUp(Path workspace) {
    try {
      if (warmUpSeconds > 0) {
        Duration time = Duration.ofMillis((long) (warmUpSeconds * 1000));
        Practice.run(program, workspace, time, OutputStream.nullOutputStream());
      }
    } catch (IOException e) {
      // Then the first pieces warm it.
    }
    terminal.result(READY);
  }
}
