package org.notchwork.render.options;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.source.FileFinder;
import org.notchwork.lang.source.MappedText;
import org.notchwork.lang.source.SourceFile;
import org.notchwork.lang.source.WorkingFolder;

/**
 * What the user asks for, before a piece has had its say. Each of these overrides the ones before
 * it: the start-up files, the piece's {@code <CsOptions>}, and the user's own flags.
 */
public final class Request {
  private static final String STARTUP_FILE = ".csound6rc";

  private final List<Argument> flags;
  private final Map<String, String> environment;
  private final WorkingFolder folder;
  private final List<SourceFile> startupFiles;
  private final @Nullable SourceFile personalFile;
  private final boolean isEffect;
  private final Options own;

  private Request(
      List<Argument> flags,
      Map<String, String> environment,
      WorkingFolder folder,
      List<SourceFile> startupFiles,
      @Nullable SourceFile personalFile,
      boolean isEffect) {
    this.personalFile = personalFile;
    this.flags = flags;
    this.folder = folder;
    this.isEffect = isEffect;
    this.environment = environment;
    this.startupFiles = startupFiles;
    this.own = afterStartupFiles();
    FlagParser.parseCommandLine(flags, own);
  }

  /** A program's request, which no start-up file has a part in. */
  public static Request of(List<String> flags, Map<String, String> environment) {
    return new Request(
        Argument.ofCommandLine(flags),
        environment,
        WorkingFolder.OF_PROCESS,
        List.of(),
        null,
        false);
  }

  /** As {@link #of}, for a piece that is put on a sound: only flags that shape the sound count. */
  public static Request ofEffect(
      List<String> flags, Map<String, String> environment, WorkingFolder folder) {
    return new Request(Argument.ofCommandLine(flags), environment, folder, List.of(), null, true);
  }

  /** Reads the user's start-up file and then the working folder's, where there are any. */
  public static Request ofCommandLine(
      List<String> flags, Map<String, String> environment, WorkingFolder folder) {
    Request plain =
        new Request(Argument.ofCommandLine(flags), environment, folder, List.of(), null, false);
    Map<String, String> variables = plain.own.environment;
    String named = variables.getOrDefault("CSOUND6RC", "");
    Path personal = Path.of(named);
    String home = variables.getOrDefault("HOME", "");
    if ((named.isEmpty() || !Files.isRegularFile(folder.toRead(personal))) && !home.isEmpty()) {
      personal = Path.of(home, STARTUP_FILE);
    }
    SourceFile users = startupFile(personal, folder);
    SourceFile local = startupFile(Path.of(STARTUP_FILE), folder);
    List<SourceFile> files = new ArrayList<>();
    if (users != null) {
      files.add(users);
    }
    if (local != null && (users == null || !local.text().equals(users.text()))) {
      files.add(local);
    }
    return files.isEmpty()
        ? plain
        : new Request(plain.flags, environment, folder, files, users, false);
  }

  private static @Nullable SourceFile startupFile(Path path, WorkingFolder folder) {
    return !path.toString().isEmpty() && Files.isRegularFile(folder.toRead(path))
        ? SourceFile.read(folder.locate(path), path.toString())
        : null;
  }

  public List<SourceFile> startupFiles() {
    return startupFiles;
  }

  /** The options without a piece's. */
  public Options own() {
    return own;
  }

  /**
   * The options for a .csd. Its folder goes before what the environment has on the search paths,
   * and after what a flag adds.
   *
   * @param readable finds the files of flags that the section names
   */
  public Options forCsd(@Nullable MappedText section, List<Path> folders, FileFinder readable) {
    Options merged = afterStartupFiles();
    addToPaths(merged, folders, "INCDIR", "SSDIR", "MFDIR");
    if (section != null) {
      FlagParser.parseSection(section, merged, readable);
    }
    FlagParser.parseCommandLine(flags, merged);
    return merged;
  }

  /** The options for an orchestra and a score. Their folders go first, but not for includes. */
  public Options forOrchestra(List<Path> folders) {
    Options merged = afterStartupFiles();
    FlagParser.parseCommandLine(flags, merged);
    addToPaths(merged, folders, "SSDIR", "MFDIR");
    return merged;
  }

  private Options afterStartupFiles() {
    Options options = new Options(environment, folder);
    options.isEffect = isEffect;
    for (SourceFile file : startupFiles) {
      FlagParser.parseFile(file, options, file == personalFile);
    }
    return options;
  }

  private void addToPaths(Options options, List<Path> folders, String... variables) {
    if (own.looksBesidePiece()) {
      for (String variable : variables) {
        for (int i = folders.size() - 1; i >= 0; i--) {
          options.appendToVariable(variable, folders.get(i).toString());
        }
      }
    }
  }
}
