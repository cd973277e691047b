package org.notchwork.format.panel;

import java.util.List;
import org.notchwork.format.panel.Widget.Kind;

/** What each type of Cabbage's widgets sends. Cabbage keeps its numbers in floats. */
public final class CabbageWidgets {
  private static final double ENCODER_REACH = 10_000;
  private static final double NUMBER_BOX_MAXIMUM = 100;

  private final Declaration line;
  private final String channel;
  private final String label;

  private CabbageWidgets(Declaration line) {
    this.line = line;
    channel = line.text("channel");
    label = line.text("text").isEmpty() ? line.text("caption") : line.text("text");
  }

  /** None for a widget with no channel, and two for a pad or a range. */
  public static List<Widget> of(Declaration line) {
    return line.text("channel").isEmpty() ? List.of() : new CabbageWidgets(line).widgets();
  }

  private List<Widget> widgets() {
    return switch (line.type()) {
      case "rslider", "hslider", "vslider" -> List.of(slider(0, 1));
      case "nslider", "numberbox" -> List.of(slider(0, NUMBER_BOX_MAXIMUM));
      case "encoder" -> List.of(slider(-ENCODER_REACH, ENCODER_REACH));
      case "hrange", "vrange", "hslider2", "vslider2" -> range();
      case "xypad" -> pad();
      case "button", "checkbox" ->
          List.of(Widget.button(channel, label, 0, 1, value(0)).inGroup(radioGroup()));
      case "optionbutton" -> List.of(Widget.menu(channel, "", 0, line.all("text"), value(0)));
      case "combobox" -> menu(0);
      case "listbox" -> menu(1);
      case "texteditor" ->
          List.of(Widget.text(channel, "", Kind.TEXT, String.join(", ", line.all("text"))));
      case "filebutton" -> file();
      default ->
          line.all("value").isEmpty()
              ? List.of()
              : List.of(Widget.text(channel, label, Kind.DISPLAY, Double.toString(value(0))));
    };
  }

  private double value(double otherwise) {
    return (float) line.number("value", otherwise);
  }

  private String radioGroup() {
    String group = line.text("radioGroup");
    return group.equals("0") ? "" : group;
  }

  private Widget slider(double least, double most) {
    return Widget.slider(
            channel, label, line.number("min", least), line.number("max", most), value(0))
        .withScale(scale());
  }

  private Widget.Scale scale() {
    double skew = line.number("sliderSkew", 1);
    return new Widget.Scale(
        Math.max(0, line.number("increment", 0)),
        skew > 0 ? skew : 1,
        line.text("valuePostfix").strip());
  }

  private List<Widget> range() {
    List<String> channels = line.all("channel");
    if (channels.size() != 2) {
      return List.of();
    }
    String[] ends = line.text("value").split(":");
    boolean both = ends.length == 2;
    double low = both ? Numerals.leading(ends[0]) : line.number("minValue", 0);
    double high = both ? Numerals.leading(ends[1]) : line.number("maxValue", 0);
    double least = line.number("min", 0);
    double most = line.number("max", 1);
    return List.of(
        Widget.slider(channel, label, least, most, (float) low).withScale(scale()),
        Widget.slider(channels.get(1), label, least, most, (float) high).withScale(scale()));
  }

  private List<Widget> pad() {
    List<String> channels = line.all("channel");
    return channels.size() != 2
        ? List.of()
        : List.of(axis(channel, "X"), axis(channels.get(1), "Y"));
  }

  private Widget axis(String name, String letter) {
    double[] range = line.all("range" + letter).stream().mapToDouble(Numerals::leading).toArray();
    double[] given = range.length >= 3 ? range : new double[] {0, 1, 0};
    float value = (float) line.number("value" + letter, given[2]);
    return Widget.slider(name, label, given[0], given[1], value);
  }

  private List<Widget> menu(double otherwise) {
    String files = line.text("populate");
    boolean sendsText = line.text("channelType").equals("string");
    String caption = line.text("caption");
    boolean ofPresets = files.contains("snaps");
    List<String> listed = line.all(MenuItems.LISTED);
    if ((ofPresets && listed.isEmpty()) || line.text("mode").equals("resize")) {
      return List.of();
    }
    List<String> items = listed.isEmpty() && files.isEmpty() ? line.items() : listed;
    if (items.isEmpty()) {
      /* What it lists is missing, or comes from the orchestra. */
      String chosen = Numerals.isNumber(line.text("value")) ? "" : line.text("value");
      return List.of(
          sendsText
              ? Widget.text(channel, caption, Kind.TEXT, chosen)
              : Widget.slider(channel, caption, 0, Double.POSITIVE_INFINITY, value(otherwise)));
    }
    if (!sendsText && !ofPresets) {
      return List.of(Widget.menu(channel, caption, 1, items, value(otherwise)));
    }
    String saved = line.text("value");
    int index =
        Math.max(
            0,
            items.indexOf(
                items.contains(saved) || files.isEmpty() ? saved : MenuItems.stemOf(saved)));
    Widget menu = Widget.menu(channel, caption, 1, items, index + 1).withText(items.get(index));
    return List.of(ofPresets ? menu.inGroup(Widget.PRESETS) : menu);
  }

  /** Its other modes save and remove presets. */
  private List<Widget> file() {
    return List.of("", "file", "save", "directory").contains(line.text("mode"))
        ? List.of(Widget.text(channel, label, Kind.FILE, line.text("file")))
        : List.of();
  }
}
