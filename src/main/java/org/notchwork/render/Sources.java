package org.notchwork.render;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.notchwork.format.panel.Panel;
import org.notchwork.lang.source.CsdFile;
import org.notchwork.lang.source.EmbeddedFiles;
import org.notchwork.lang.source.FileFinder;
import org.notchwork.lang.source.MappedText;
import org.notchwork.lang.source.Refusal;
import org.notchwork.lang.source.SourceFile;
import org.notchwork.lang.source.WorkingFolder;
import org.notchwork.render.options.Flag;
import org.notchwork.render.options.Given;
import org.notchwork.render.options.Options;
import org.notchwork.render.options.Request;

/**
 * The texts of a piece, before any macro is expanded.
 *
 * @param csd the file that holds them, if one does
 * @param folders where its files are, to look for others beside them
 * @param madePanel takes the place of any that the .csd holds
 */
public record Sources(
    @Nullable CsdFile csd,
    MappedText orchestra,
    @Nullable MappedText score,
    List<Path> folders,
    @Nullable Panel madePanel) {

  public static Sources ofFiles(List<Path> paths) {
    return ofFiles(paths, WorkingFolder.OF_PROCESS);
  }

  /** A .csd, an orchestra, or an orchestra and a score in either order. */
  public static Sources ofFiles(List<Path> paths, WorkingFolder folder) {
    if (paths.isEmpty() || paths.size() > 2) {
      throw new Refusal(
          null,
          "give one .csd file, or an orchestra and a score"
              + (paths.isEmpty() ? "" : ", not " + paths));
    }
    List<SourceFile> files = new ArrayList<>();
    for (Path path : paths) {
      files.add(SourceFile.read(folder.toRead(path), path.toString()));
    }
    SourceFile first = files.get(0);
    SourceFile last = files.get(files.size() - 1);
    if (CsdFile.isCsd(first) || CsdFile.isCsd(last)) {
      if (files.size() > 1) {
        throw new Refusal(null, "a .csd file is a whole piece, so give only one of " + paths);
      }
      return ofCsd(first);
    }
    if (files.size() == 1) {
      if (hasExtension(first, ".sco")) {
        throw new Refusal(null, first.name() + " is a score; give its orchestra too");
      }
      return ofTexts(first, null);
    }
    boolean scoreFirst = hasExtension(first, ".sco") || hasExtension(last, ".orc");
    if (scoreFirst && (hasExtension(first, ".orc") || hasExtension(last, ".sco"))) {
      throw new Refusal(null, "give one orchestra and one score, not " + paths);
    }
    return scoreFirst ? ofTexts(last, first) : ofTexts(first, last);
  }

  public static Sources ofCsd(SourceFile file) {
    CsdFile csd = CsdFile.parse(file);
    return new Sources(csd, csd.orchestra(), csd.score(), folderOf(file), null);
  }

  public static Sources ofTexts(SourceFile orchestra, @Nullable SourceFile score) {
    List<Path> folders = new ArrayList<>(folderOf(orchestra));
    if (score != null && !folders.containsAll(folderOf(score))) {
      folders.addAll(folderOf(score));
    }
    return new Sources(null, orchestra, score, folders, null);
  }

  private static List<Path> folderOf(SourceFile file) {
    Path path = file.path();
    Path folder = path == null ? null : path.toAbsolutePath().getParent();
    return folder == null ? List.of() : List.of(folder);
  }

  private static boolean hasExtension(SourceFile file, String extension) {
    return file.name().toLowerCase(Locale.ROOT).endsWith(extension);
  }

  /** The piece's own options, with the user's over them. */
  public Options options(Request request, Host host) {
    return csd == null
        ? request.forOrchestra(folders)
        : request.forCsd(csd.options(), folders, files(request.own(), host));
  }

  /** What the piece may read, and where that is looked for. */
  public FileFinder files(Options options, Host host) {
    List<Path> last = new ArrayList<>(options.looksBesidePiece() ? folders : List.of());
    Given written = options.last(Flag.WRITE_IN);
    if (written != null) {
      last.add(Path.of(written.text()));
    }
    return new FileFinder(
        options.folder,
        csd == null ? new EmbeddedFiles() : csd.embedded(),
        last,
        options.environment,
        host.readable());
  }

  /** Throws a {@link Refusal} for a damaged panel. */
  public Panel panel(FileFinder files) {
    return madePanel != null ? madePanel : Panel.of(csdText(), files);
  }

  /** The whole .csd, if the piece is one. */
  public @Nullable SourceFile csdText() {
    return csd == null ? null : csd.file();
  }
}
