package org.notchwork.cli.knobs;

import java.util.List;
import org.notchwork.cli.console.Terminal;
import org.notchwork.lang.source.WorkingFolder;
import org.notchwork.render.effect.ModelEffect;
import org.notchwork.render.effect.PatchEffect;

/** The command line's own ways, so that the page plays and renders what its command says. */
public interface Apply {
  ModelEffect model(List<String> options);

  PatchEffect patch(List<String> options, WorkingFolder folder, Terminal terminal);

  /** Runs a whole command, and returns its exit status. */
  int run(List<String> arguments, Terminal terminal);
}
