package org.notchwork.format.panel;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.notchwork.lang.source.FileFinder;
import org.notchwork.lang.source.SourceFile;

/** Reads the presets of a Cabbage patch from its .snaps file, which is JSON or, if old, XML. */
public final class Snapshots {
  private static final String EXTENSION = ".snaps";

  private static final String STATE = "cabbageJSONData";

  private Snapshots() {}

  /** From the file that a menu names, or else from the patch's namesake; none if it is missing. */
  static List<Preset> read(SourceFile patch, List<Declaration> lines, FileFinder files) {
    Path path = patch.path();
    String name = path == null ? "" : String.valueOf(path.getFileName());
    name = name.replaceFirst("\\.[^.]*$", "") + EXTENSION;
    for (Declaration line : lines) {
      String listed = line.text("populate");
      name = listed.endsWith(EXTENSION) && !listed.contains("*") ? listed : name;
    }
    try {
      return parse(files.include(name, path).text(), lines);
    } catch (FileFinder.NotFound e) {
      return List.of();
    }
  }

  public static List<Preset> parse(SourceFile file, List<Declaration> lines) {
    if (file.text().isBlank()) {
      return List.of();
    }
    return file.text().stripLeading().startsWith("<") ? ofXml(file) : ofJson(file, lines);
  }

  /** A file of one state: a JSON object with a value for each channel. */
  public static Map<String, String> channelsIn(SourceFile file) {
    Map<String, String> values = new LinkedHashMap<>();
    JsonReader.read(file).fields().forEach((key, node) -> take(key, node, List.of(), values));
    return values;
  }

  private static List<Preset> ofXml(SourceFile file) {
    List<Preset> presets = new ArrayList<>();
    for (Xml.Element preset : Xml.read(file, 0).children()) {
      Map<String, String> values = new LinkedHashMap<>(preset.attributes());
      String name = values.remove("PresetName");
      Map<String, Object> state =
          stateIn(Objects.requireNonNullElse(values.remove(STATE), ""), file);
      presets.add(
          new Preset(name == null ? preset.name() : name, presets.size() + 1, values, state));
    }
    return presets;
  }

  private static List<Preset> ofJson(SourceFile file, List<Declaration> lines) {
    Map<String, List<String>> channels = new HashMap<>();
    lines.forEach(line -> channels.putIfAbsent(line.text("channel"), line.all("channel")));
    List<Preset> presets = new ArrayList<>();
    for (Map.Entry<String, JsonReader.Node> preset : JsonReader.read(file).fields().entrySet()) {
      Map<String, String> values = new LinkedHashMap<>();
      preset
          .getValue()
          .fields()
          .forEach((key, node) -> take(key, node, channels.getOrDefault(key, List.of()), values));
      JsonReader.Node stored = preset.getValue().fields().get(STATE);
      Map<String, Object> state =
          stored == null
              ? Map.of()
              : stored.fields().isEmpty() ? stateIn(stored.text(), file) : stateOf(stored);
      presets.add(new Preset(preset.getKey(), presets.size() + 1, values, state));
    }
    return presets;
  }

  /** Older files keep the state's JSON in a string. */
  private static Map<String, Object> stateIn(String json, SourceFile file) {
    return json.stripLeading().startsWith("{")
        ? stateOf(JsonReader.read(SourceFile.of("the " + STATE + " of " + file.name(), json)))
        : Map.of();
  }

  private static Map<String, Object> stateOf(JsonReader.Node stored) {
    Map<String, Object> state = new HashMap<>();
    stored.fields().forEach((key, node) -> state.put(key, valueOf(node)));
    return state;
  }

  private static Object valueOf(JsonReader.Node node) {
    List<JsonReader.Node> items = node.items();
    if (items == null) {
      return node.isNumber() ? (Object) Numerals.leading(node.text()) : node.text();
    }
    return items.stream().allMatch(JsonReader.Node::isNumber)
        ? items.stream().mapToDouble(item -> Numerals.leading(item.text())).toArray()
        : items.stream().map(JsonReader.Node::text).toArray(String[]::new);
  }

  /** A pad or a range is stored under its first channel, as an object with both values. */
  private static void take(
      String key, JsonReader.Node node, List<String> channels, Map<String, String> values) {
    if (node.fields().isEmpty()) {
      values.put(key, node.text());
    } else if (channels.size() == 2) {
      node.fields()
          .forEach(
              (part, value) -> {
                int index = List.of("X", "Y", "Range Min", "Range Max").indexOf(part);
                if (index >= 0) {
                  values.put(channels.get(index % 2), value.text());
                }
              });
    }
  }
}
