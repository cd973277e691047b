package org.notchwork.format.panel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.notchwork.format.panel.Widget.Kind;
import org.notchwork.format.panel.Xml.Element;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.Refusal;
import org.notchwork.lang.source.SourceFile;

/** Reads CsoundQt's bsbPanel and bsbPresets. */
final class CsoundQtReader {
  /* The bits of a preset's mode, which say what a value is for. */
  private static final int FIRST_NUMBER = 1;
  private static final int SECOND_NUMBER = 2;
  private static final int STRING = 4;

  /** The widget that a preset's value belongs to. */
  private record Owner(String type, String channel, String secondChannel) {}

  private CsoundQtReader() {}

  static Panel read(SourceFile file) {
    int start = Panel.startOf(file.text(), "<bsbPanel>");
    if (start < 0) {
      refuseOldFormat(file);
      return Panel.NONE;
    }
    List<Element> objects = Xml.read(file, start).all("bsbObject");
    if (objects.size() > Panel.MAX_WIDGETS) {
      throw Panel.tooLarge(file.positionOf(objects.get(Panel.MAX_WIDGETS).at()));
    }
    List<Widget> plain = new ArrayList<>();
    List<Widget> captioned = new ArrayList<>();
    Captions captions = new Captions(objects);
    for (Element object : objects) {
      for (Widget widget : widgetsOf(object)) {
        plain.add(widget);
        boolean isBlank = widget.kind() == Kind.BUTTON && widget.label().isEmpty();
        captioned.add(isBlank ? widget.labelled(captions.beside(object)) : widget);
      }
    }
    Map<String, String> aliases = new HashMap<>();
    List<Widget> widgets = renamed(Panel.distinct(plain), Panel.distinct(captioned), aliases);
    return new Panel(
        FrontEnd.CSOUNDQT,
        widgets,
        List.of(),
        files -> presets(file, objects),
        Prelude.NONE,
        Map.copyOf(aliases));
  }

  /** A button that would be button-10 is named after its caption, and still answers to that. */
  private static List<Widget> renamed(
      List<Widget> plain, List<Widget> captioned, Map<String, String> aliases) {
    List<Widget> widgets = new ArrayList<>(plain);
    Set<String> names = new HashSet<>(plain.stream().map(Widget::name).toList());
    for (int i = 0; i < plain.size(); i++) {
      Widget widget = plain.get(i);
      String caption = captioned.get(i).label();
      if (!widget.name().equals(widget.channel()) && !caption.equals(widget.label())) {
        String name = Panel.freeName(caption, names);
        names.add(name);
        aliases.put(widget.name(), name);
        widgets.set(i, widget.labelled(caption).named(name));
      }
    }
    return List.copyOf(widgets);
  }

  private static void refuseOldFormat(SourceFile file) {
    int start = Panel.startOf(file.text(), "<MacGUI>");
    if (start >= 0 && file.text().contains("invalue")) {
      throw new Refusal(
          Problem.unsupported(
              file.positionOf(start),
              "a <MacGUI> panel is not supported; CsoundQt adds a <bsbPanel> when it saves"));
    }
  }

  private static List<Widget> widgetsOf(Element object) {
    String channel = object.text("objectName");
    String label = object.text("description").strip();
    return switch (object.attribute("type")) {
      case "BSBKnob", "BSBSlider", "BSBHSlider", "BSBVSlider", "BSBSpinBox", "BSBScrollNumber" ->
          List.of(slider(object, "objectName", "minimum", "maximum", "value"));
      case "BSBController" ->
          List.of(
              slider(object, "objectName", "xMin", "xMax", "xValue"),
              slider(object, "objectName2", "yMin", "yMax", "yValue"));
      case "BSBDropdown" ->
          List.of(Widget.menu(channel, label, 0, itemsOf(object), object.number("selectedIndex")));
      case "BSBCheckBox" -> {
        double on = pressedValue(object);
        double value = object.text("selected").equals("true") ? on : 0;
        yield List.of(Widget.button(channel, object.text("label").strip(), 0, on, value));
      }
      case "BSBButton" -> List.of(button(object, channel));
      case "BSBLineEdit" -> List.of(Widget.text(channel, label, Kind.TEXT, object.text("label")));
      case "BSBDisplay", "BSBLabel" ->
          List.of(Widget.text(channel, label, Kind.DISPLAY, object.text("label")));
      default -> List.of();
    };
  }

  private static Widget slider(
      Element object, String channel, String least, String most, String value) {
    boolean bounded = !object.text(least).isEmpty() && !object.text(most).isEmpty();
    return Widget.slider(
            object.text(channel),
            object.text("description").strip(),
            bounded ? object.number(least) : Double.NEGATIVE_INFINITY,
            bounded ? object.number(most) : Double.POSITIVE_INFINITY,
            object.number(value))
        .withScale(
            new Widget.Scale(
                object.text("integerMode").equals("true")
                        && bounded
                        && object.number(least) % 1 == 0
                    ? 1
                    : 0,
                1,
                ""));
  }

  private static List<String> itemsOf(Element menu) {
    return menu.all("bsbDropdownItemList").stream()
        .flatMap(list -> list.all("bsbDropdownItem").stream())
        .map(item -> item.text("name").strip())
        .toList();
  }

  private static double pressedValue(Element object) {
    return object.text("pressedValue").isEmpty() ? 1 : object.number("pressedValue");
  }

  private static boolean holdsFile(String channel) {
    return channel.startsWith("_Browse") || channel.startsWith("_MBrowse");
  }

  /** A button starts off, also one that was saved while it was latched. */
  private static Widget button(Element object, String channel) {
    String label = object.text("text").strip();
    if (holdsFile(channel)) {
      return Widget.text(channel, label, Kind.FILE, object.text("stringvalue"));
    }
    return Widget.button(channel, label, 0, pressedValue(object), 0)
        .withEvent(object.text("type").contains("event") ? object.text("eventLine").strip() : "");
  }

  private static List<Preset> presets(SourceFile file, List<Element> objects) {
    int start = Panel.startOf(file.text(), "<bsbPresets>");
    if (start < 0) {
      return List.of();
    }
    Map<String, Owner> byId = new HashMap<>();
    for (Element it : objects) {
      Owner owner = new Owner(it.attribute("type"), it.text("objectName"), it.text("objectName2"));
      byId.putIfAbsent(it.text("uuid"), owner);
    }
    List<Preset> presets = new ArrayList<>();
    for (Element preset : Xml.read(file, start).all("preset")) {
      Map<String, String> values = new LinkedHashMap<>();
      for (Element value : preset.all("value")) {
        Owner owner = byId.get(value.attribute("id"));
        if (owner != null) {
          take(value, owner, values);
        }
      }
      values.remove("");
      int number = (int) Numerals.leading(preset.attribute("number"));
      presets.add(new Preset(preset.attribute("name"), number, values, Map.of()));
    }
    return presets;
  }

  /** A display has a copy of a slider's value, often rounded, which must not replace it. */
  private static void take(Element value, Owner owner, Map<String, String> values) {
    int mode = (int) Numerals.leading(value.attribute("mode"));
    String type = owner.type();
    String channel = mode == SECOND_NUMBER ? owner.secondChannel() : owner.channel();
    boolean holdsText = type.equals("BSBLineEdit") || holdsFile(channel);
    if (type.equals("BSBDisplay") || type.equals("BSBLabel")) {
      values.putIfAbsent(channel, value.content().toString());
    } else if ((mode & (holdsText ? STRING : FIRST_NUMBER | SECOND_NUMBER)) != 0) {
      values.put(channel, value.content().toString());
    }
  }
}
