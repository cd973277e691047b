package org.notchwork.render.options;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.source.Position;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.Refusal;

/** One word of a command line or of {@code <CsOptions>}, and where it stands if it is in a file. */
public record Argument(String text, @Nullable Position position) {

  static List<Argument> ofCommandLine(List<String> words) {
    List<Argument> arguments = new ArrayList<>();
    for (String word : words) {
      arguments.add(new Argument(word, null));
    }
    return arguments;
  }

  Refusal error(String message) {
    return new Refusal(position, message);
  }

  Refusal unsupported(String message) {
    return new Refusal(Problem.unsupported(position, message));
  }
}
