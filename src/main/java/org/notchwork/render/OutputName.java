package org.notchwork.render;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.notchwork.audio.Container;
import org.notchwork.audio.file.Draft;
import org.notchwork.audio.file.SoundInput;
import org.notchwork.lang.source.FileFinder;
import org.notchwork.lang.source.Position;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.Refusal;
import org.notchwork.lang.source.WorkingFolder;
import org.notchwork.render.options.Flag;
import org.notchwork.render.options.Given;
import org.notchwork.render.options.Options;

/**
 * Where a render's sound goes. A piece decides every byte of it, so a place that the piece chose
 * must not be one where those bytes could pass for anything but sound.
 */
public final class OutputName {
  private OutputName() {}

  /**
   * The file that -o names. As in Csound, it goes in a folder of SFDIR where it can.
   *
   * @throws Refusal if the piece chose it, and may not
   */
  public static Path of(Options options, Consumer<Problem> warnings) {
    String name = options.output != null ? options.output : forStem("test", options);
    Path path = placed(name, options.environment, options.folder);
    Given choice = options.last(Flag.OUTPUT);
    choice = choice == null || choice.byUser() ? null : choice;
    Given move = moveByPiece(options);
    boolean moved =
        move != null && !path.equals(placed(name, options.usersEnvironment, options.folder));
    if (choice == null && !moved) {
      return path;
    }
    Position position =
        Objects.requireNonNull(choice != null ? choice : move).argument().position();
    Path real = realPlace(options.folder.toWrite(path));
    String danger = dangerAt(real, options.container == Container.RAW);
    if (danger != null && !path.toString().equals("/dev/stdout")) {
      throw new Refusal(
          position,
          "the piece sends its sound to "
              + real
              + ", "
              + danger
              + "; to allow that, give the whole path to -o on the command line");
    }
    if (moved) {
      warnings.accept(
          Problem.warning(position, "the piece sets SFDIR, so the sound goes to " + real));
    }
    return path;
  }

  /** The name of a file for which the user gave none. */
  public static String forStem(String stem, Options options) {
    Container container = options.container;
    if (container == null || container == Container.WAV || container == Container.W64) {
      return stem + ".wav";
    }
    if (container == Container.RAW && userAsksForRaw(options)) {
      return stem;
    }
    return stem
        + "."
        + (container == Container.AIFF ? "aif" : container.name().toLowerCase(Locale.ROOT));
  }

  private static boolean userAsksForRaw(Options options) {
    Given flag = options.last(Flag.RAW);
    Given format = options.last(Flag.FORMAT);
    return (flag != null && flag.byUser())
        || (format != null && format.byUser() && format.text().contains("raw"))
        || "RAW".equals(options.usersEnvironment.get("SFOUTYP"));
  }

  private static @Nullable Given moveByPiece(Options options) {
    Given last = null;
    for (Given given : options.all(Flag.ENVIRONMENT)) {
      last = !given.byUser() && given.name().startsWith("--env:SFDIR") ? given : last;
    }
    return last;
  }

  private static Path placed(String name, Map<String, String> variables, WorkingFolder working) {
    for (String folder : FileFinder.searchPath(variables.getOrDefault("SFDIR", ""))) {
      WorkingFolder.requireDecoded(folder);
      Path path = Path.of(folder).resolve(name);
      Path parent = working.toWrite(path).getParent();
      if (parent != null && Files.isDirectory(parent) && Files.isWritable(parent)) {
        return path;
      }
    }
    return Path.of(name);
  }

  /** Where the bytes would land, through every link. */
  private static Path realPlace(Path named) {
    try {
      Path file = Draft.followLinks(named.toAbsolutePath());
      Path folder = file.getParent();
      return folder == null ? file : folder.toRealPath().resolve(file.getFileName());
    } catch (IOException e) {
      return named.toAbsolutePath(); // It cannot be written either, which is said then.
    }
  }

  private static @Nullable String dangerAt(Path file, boolean headerless) {
    String name = String.valueOf(file.getFileName());
    if (Container.ofName(name).isPresent() || file.toString().equals("/dev/null")) {
      return null;
    }
    if (Files.exists(file) && !isSound(file)) {
      return "which is not a sound file";
    }
    if (headerless) {
      return "with no header, which needs a name such as .raw";
    }
    return name.startsWith(".") ? "a hidden file" : null;
  }

  private static boolean isSound(Path file) {
    if (!Files.isRegularFile(file) || file.startsWith("/proc")) {
      return false;
    }
    try {
      SoundInput.open(file, false).close();
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
