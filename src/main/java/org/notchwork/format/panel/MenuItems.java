package org.notchwork.format.panel;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.notchwork.lang.source.FileFinder;
import org.notchwork.lang.source.Refusal;
import org.notchwork.lang.source.SourceFile;

/** Finds the items of Cabbage's menus that list a file's lines, a folder's files or the presets. */
final class MenuItems {
  /** Where a declaration keeps them. No identifier in a panel can have a space. */
  static final String LISTED = "listed items";

  private static final int MAX_ITEMS = 1_000_000;

  private final SourceFile patch;
  private final FileFinder files;
  private final List<Declaration> panel;
  private final Map<String, List<String>> found = new HashMap<>();
  private long total;

  MenuItems(SourceFile patch, FileFinder files, List<Declaration> panel) {
    this.patch = patch;
    this.files = files;
    this.panel = panel;
  }

  Declaration listedIn(Declaration line) {
    if (!line.type().matches("combobox|listbox") || line.text("channel").isEmpty()) {
      return line;
    }
    List<String> items =
        found.computeIfAbsent(line.text("file") + line.all("populate"), key -> itemsOf(line));
    total += items.size();
    if (total > MAX_ITEMS) {
      throw new Refusal(
          null, patch.name() + ": its menus may list at most " + MAX_ITEMS + " items");
    }
    return items.isEmpty() ? line : line.with(LISTED, items);
  }

  /** As in Cabbage, a menu whose source is missing or damaged is empty, and the patch plays. */
  private List<String> itemsOf(Declaration menu) {
    List<String> listed = menu.all("populate");
    Path path = patch.path();
    try {
      if (!menu.text("file").isEmpty()) {
        return files
            .include(menu.text("file"), path)
            .text()
            .text()
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .toList();
      }
      if (menu.text("populate").contains("snaps")) {
        return Snapshots.read(patch, panel, files).stream().map(Preset::name).toList();
      }
      if (menu.text("populate").isEmpty() || path == null) {
        return List.of();
      }
      Path folder =
          path.toAbsolutePath()
              .resolveSibling(listed.size() > 1 && !listed.get(1).isEmpty() ? listed.get(1) : ".");
      return files
          .list(folder.toString(), "{" + listed.get(0).replace(';', ',').replace(" ", "") + "}")
          .stream()
          .map(file -> stemOf(file.name()))
          .toList();
    } catch (FileFinder.NotFound | Refusal | InvalidPathException e) {
      return List.of();
    }
  }

  /** What a menu calls a file. */
  static String stemOf(String name) {
    String last = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    return last.lastIndexOf('.') > 0 ? last.substring(0, last.lastIndexOf('.')) : last;
  }
}
