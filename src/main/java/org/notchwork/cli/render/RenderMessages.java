package org.notchwork.cli.render;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.notchwork.cli.console.Caller;
import org.notchwork.cli.console.Figures;
import org.notchwork.cli.console.Overwriting;
import org.notchwork.cli.console.Terminal;
import org.notchwork.engine.context.Listener;
import org.notchwork.lang.source.Problem;
import org.notchwork.render.options.Given;

/** Shows what a piece prints, what goes wrong in it and, when it takes long, how far it is. */
public final class RenderMessages implements Listener, Consumer<Problem>, Closeable {
  private static final long NANOS_BEFORE_PROGRESS = 1_000_000_000;
  private static final long NANOS_BETWEEN_PROGRESS = 200_000_000;
  private static final String ERASE_LINE = "\r\033[K";

  private final Terminal screen;

  /** Where messages go: the screen, or else the log. */
  private Terminal terminal;

  private long nextProgress = System.nanoTime() + NANOS_BEFORE_PROGRESS;
  private boolean showsProgress;
  private boolean midLine;

  public RenderMessages(Terminal terminal) {
    this.screen = terminal;
    this.terminal = terminal;
  }

  Terminal terminal() {
    return terminal;
  }

  /** Obeys -O. Errors still reach the screen too. */
  void logTo(@Nullable Given flag, List<Path> inputs, Caller caller) throws IOException {
    if (flag != null && namesNoFile(flag)) {
      silence();
    } else if (flag != null) {
      caller.requireOwnProcess();
      Path path = caller.folder().toWrite(Path.of(flag.text()));
      Overwriting.refuse(inputs, path);
      terminal = screen.divertedTo(Files.newOutputStream(path));
    }
  }

  /** Drops all but errors. */
  void silence() {
    terminal = screen.divertedTo(OutputStream.nullOutputStream());
  }

  private static boolean namesNoFile(Given flag) {
    return flag.text().equals("null") || flag.text().equals("NULL");
  }

  synchronized void say(String line) {
    endLine();
    terminal.message(line);
  }

  @Override
  public void close() throws IOException {
    if (terminal != screen) {
      terminal.err().close();
    }
  }

  @Override
  public synchronized void printed(String text) {
    eraseProgress();
    if (!text.isEmpty()) {
      terminal.messagePart(text);
      midLine = !text.endsWith("\n");
    }
  }

  @Override
  public synchronized void problem(Problem problem) {
    endLine();
    terminal.show(problem);
    if (terminal != screen && problem.kind() != Problem.Kind.WARNING) {
      screen.show(problem);
    }
  }

  @Override
  public void accept(Problem problem) {
    problem(problem);
  }

  synchronized void progress(double seconds, double total) {
    if (terminal.interactive() && !midLine && System.nanoTime() - nextProgress > 0) {
      nextProgress = System.nanoTime() + NANOS_BETWEEN_PROGRESS;
      showsProgress = true;
      String share = seconds <= total ? " of " + Figures.fixed(total, 1) : "";
      terminal.messagePart(ERASE_LINE + "rendered " + Figures.fixed(seconds, 1) + share + " s");
    }
  }

  /** Leaves the cursor at the start of an empty line. */
  public synchronized void endLine() {
    eraseProgress();
    if (midLine) {
      terminal.message("");
      midLine = false;
    }
  }

  private void eraseProgress() {
    if (showsProgress) {
      terminal.messagePart(ERASE_LINE);
      showsProgress = false;
    }
  }
}
