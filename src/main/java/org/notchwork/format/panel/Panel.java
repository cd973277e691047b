package org.notchwork.format.panel;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.source.FileFinder;
import org.notchwork.lang.source.Position;
import org.notchwork.lang.source.Refusal;
import org.notchwork.lang.source.SourceFile;

/**
 * What a front end has saved in a .csd file.
 *
 * @param widgets each under a name of its own
 * @param declarations every line of a Cabbage panel, also those that only draw
 * @param aliases other names, to those of the widgets
 */
public record Panel(
    FrontEnd frontEnd,
    List<Widget> widgets,
    List<Declaration> declarations,
    Panel.Presets presets,
    Prelude prelude,
    Map<String, String> aliases) {
  public static final int MAX_WIDGETS = 20_000;
  public static final Panel NONE =
      new Panel(FrontEnd.NONE, List.of(), List.of(), files -> List.of(), Prelude.NONE, Map.of());

  /** Beyond this many, namesakes are not numbered in turn, which would take long. */
  private static final int MOST_NAMESAKES = 100;

  /** The presets are read only on demand, so that a damaged one stops nobody who wants none. */
  public interface Presets {
    List<Preset> read(FileFinder files);
  }

  /** Throws a {@link Refusal} for a damaged panel. */
  public static Panel of(@Nullable SourceFile file, FileFinder files) {
    if (file == null) {
      return NONE;
    }
    Panel cabbage = CabbageReader.read(file, files);
    /* CsoundQt can add a Cabbage section to its own patches, but only CsoundQt answers invalue. */
    boolean isExported = file.text().contains("<bsbObject") && file.text().contains("invalue");
    return cabbage.frontEnd() == FrontEnd.NONE || isExported ? CsoundQtReader.read(file) : cabbage;
  }

  /** Controls that no front end has saved. */
  public static Panel ofWidgets(List<Widget> widgets) {
    return new Panel(
        FrontEnd.NONE, distinct(widgets), List.of(), NONE.presets(), Prelude.NONE, Map.of());
  }

  /** The frames by which the patch declares its output to be late; -1 asks for a ksmps of 1. */
  public int latency() {
    for (Declaration line : declarations) {
      if (line.type().equals("form")) {
        return (int) Math.max(-1, line.number("latency", 0));
      }
    }
    return 0;
  }

  /** Where a line starts with a tag, so that one which a comment mentions does not count. */
  static int startOf(String text, String tag) {
    for (int at = text.indexOf(tag); at >= 0; at = text.indexOf(tag, at + 1)) {
      int before = at - 1;
      while (before >= 0 && " \t\u00A0".indexOf(text.charAt(before)) >= 0) {
        before--;
      }
      if (before < 0 || "\n>/".indexOf(text.charAt(before)) >= 0) {
        return at;
      }
    }
    return -1;
  }

  static Refusal tooLarge(Position position) {
    return new Refusal(position, "a panel may have at most " + MAX_WIDGETS + " widgets");
  }

  /**
   * One widget for each channel: the first that a user can move, or else the first. A button that
   * is left without a channel of its own is named after its label, if it sends an event or another
   * value, so that it can be pressed.
   */
  static List<Widget> distinct(List<Widget> all) {
    Set<String> moved = new HashSet<>();
    for (Widget widget : all) {
      if (widget.kind() != Widget.Kind.DISPLAY) {
        moved.add(widget.channel());
      }
    }
    Set<String> names = new HashSet<>(moved);
    Set<String> channels = new HashSet<>(Set.of(""));
    Set<String> sent = new HashSet<>();
    List<Widget> kept = new ArrayList<>();
    for (Widget widget : all) {
      boolean onlyRepeats =
          widget.kind() == Widget.Kind.DISPLAY && moved.contains(widget.channel());
      boolean isButton = widget.kind() == Widget.Kind.BUTTON;
      boolean sendsAnother =
          isButton
              && !widget.channel().isEmpty()
              && sent.add(widget.maximum() + " " + widget.channel());
      if (!onlyRepeats && channels.add(widget.channel())) {
        kept.add(widget);
      } else if (sendsAnother || (isButton && !widget.event().isEmpty())) {
        String name = freeName(widget.label(), names);
        names.add(name);
        kept.add(widget.named(name));
      }
    }
    return List.copyOf(kept);
  }

  /** A name for a button, from its label, that is none of these. */
  public static String freeName(String label, Set<String> names) {
    String words = label.replaceAll("[^\\p{L}\\p{N}]+", " ").strip().replace(' ', '-');
    String stem = words.isEmpty() ? "button" : words;
    String name = stem;
    for (int number = 2; names.contains(name); number++) {
      number = number < MOST_NAMESAKES ? number : Math.max(number, names.size());
      name = stem + "-" + number;
    }
    return name;
  }
}
