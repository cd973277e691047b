package org.notchwork.cli.render;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.notchwork.cli.console.Caller;
import org.notchwork.cli.console.Exit;
import org.notchwork.cli.console.Terminal;
import org.notchwork.lang.source.Refusal;
import org.notchwork.render.options.Flag;
import org.notchwork.render.options.Options;
import org.notchwork.render.options.Request;

/** Renders what a command line names. */
public final class Rendering {
  private Rendering() {}

  /** One piece, or many into a folder. */
  public static int once(Request request, Terminal terminal, Caller caller) {
    Options given = request.own();
    List<Path> files = new ArrayList<>();
    for (String name : given.files) {
      files.add(Path.of(name));
    }
    try (RenderMessages messages = new RenderMessages(terminal)) {
      messages.logTo(given.last(Flag.LOG), files, caller);
      try {
        return Batch.isAskedBy(given)
            ? new Batch(request, caller, messages).run()
            : new PieceRender(terminal, caller, messages, files).run(request);
      } catch (Refusal refusal) {
        refusal.problems().forEach(messages::problem);
        return Exit.REFUSED;
      }
    } catch (IOException e) {
      return Exit.after(e, terminal);
    }
  }

  /** The same after each save. The flags are read anew, since they too may come from files. */
  public static int watching(
      List<String> arguments, Options given, Terminal terminal, Caller user) {
    if (given.files.isEmpty()) {
      throw new Refusal(null, "--watch needs a piece to watch");
    }
    if (PieceRender.readsStandardInput(given) || PieceRender.writesStandardOutput(given)) {
      throw new Refusal(null, "--watch cannot use stdin or stdout, which serve only once");
    }
    return Watch.run(
        terminal,
        user,
        caller -> {
          try {
            Request request =
                Request.ofCommandLine(arguments, terminal.environment(), caller.folder());
            return once(request, terminal, caller);
          } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            return Exit.after(e, terminal);
          }
        });
  }
}
