package org.notchwork.format.panel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.notchwork.lang.source.FileFinder;
import org.notchwork.lang.source.Position;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.Refusal;
import org.notchwork.lang.source.SourceFile;

/** Reads the Cabbage section: a widget or a macro to a line, which a backslash continues. */
final class CabbageReader {
  private static final int MAX_EXPANDED = SourceFile.MAX_BYTES;
  private static final Pattern DEFINITION = Pattern.compile("\\s*+#define\\s++([^\\s,]++)(.*)");
  private static final Pattern MACRO = Pattern.compile("\\$([^\\s,()\"$]++)");
  private static final Pattern TYPE = Pattern.compile("[\\s{}]*+([A-Za-z]\\w*+)[\\s,]");

  /** Cabbage 3 writes JSON, where Cabbage 2 has a widget to a line. */
  private static final Pattern JSON =
      Pattern.compile("(?:\\s++|//[^\n]*+|;[^\n]*+)*+(?:\\[|\\{\\s*+\")");

  private static final int MAX_IMPORTS = 100;

  private record Line(SourceFile file, int at, String text) {
    Position position() {
      return file.positionOf(at);
    }
  }

  private final SourceFile file;
  private final FileFinder files;
  private final Map<String, List<Line>> plants = new HashMap<>();
  private final List<SourceFile> code = new ArrayList<>();
  private final Map<String, String> macros = new HashMap<>();
  private final List<Declaration> declarations = new ArrayList<>();
  private long expanded;
  private int imports;

  private CabbageReader(SourceFile file, FileFinder files) {
    this.file = file;
    this.files = files;
  }

  static Panel read(SourceFile file, FileFinder files) {
    int start = Panel.startOf(file.text(), "<Cabbage>");
    if (start < 0) {
      return Panel.NONE;
    }
    int end = file.text().indexOf("</Cabbage>", start);
    if (end < 0) {
      throw new Refusal(file.positionOf(start), "this <Cabbage> has no </Cabbage>");
    }
    int from = start + "<Cabbage>".length();
    if (JSON.matcher(file.text()).region(from, end).lookingAt()) {
      throw new Refusal(
          Problem.unsupported(
              file.positionOf(start),
              "a Cabbage 3 panel is not supported, since its JSON format is not yet settled"));
    }
    return new CabbageReader(file, files).panel(from, end);
  }

  private Panel panel(int from, int to) {
    List<Line> lines = new ArrayList<>();
    for (Line line : widgetLines(file, from, to)) {
      lines.add(line);
      if (line.text().stripLeading().startsWith("form")) {
        for (String name : declarationOf(line).all("import")) {
          lines.addAll(imported(name, line));
        }
      }
    }
    for (Line line : lines) {
      Declaration declaration = declarationOf(line);
      List<Line> parts = plants.get(Plant.keyOf(declaration));
      if (parts == null) {
        declare(declaration, line);
      } else {
        for (Line part : parts) {
          spend(part.text().length(), line);
          declare(Plant.within(declaration, declarationOf(part)), line);
        }
      }
    }
    declarations.replaceAll(new MenuItems(file, files, List.copyOf(declarations))::listedIn);
    List<Widget> widgets = new ArrayList<>();
    declarations.forEach(declaration -> widgets.addAll(CabbageWidgets.of(declaration)));
    List<Declaration> all = List.copyOf(declarations);
    return new Panel(
        FrontEnd.CABBAGE,
        Panel.distinct(widgets),
        all,
        finder -> Snapshots.read(file, all, finder),
        new Prelude(Map.copyOf(macros), List.copyOf(code)),
        Map.of());
  }

  /** The lines that a file adds to the panel, which are none for a plant. */
  private List<Line> imported(String name, Line form) {
    if (++imports > MAX_IMPORTS) {
      throw new Refusal(form.position(), "a panel may import at most " + MAX_IMPORTS + " files");
    }
    if (name.isEmpty()) {
      return List.of();
    }
    SourceFile text;
    try {
      text = files.include(name, file.path()).text();
    } catch (FileFinder.NotFound e) {
      throw new Refusal(form.position(), "import: " + e.getMessage());
    }
    spend(text.text().length(), form);
    if (!Plant.isIn(text)) {
      return widgetLines(text, 0, text.text().length());
    }
    Plant plant = new Plant(text);
    int[] span = plant.span("cabbagecode");
    if (plants.put(plant.key(), widgetLines(text, span[0], span[1])) == null) {
      code.add(plant.code());
    }
    return List.of();
  }

  /** Takes in the macros, and returns the other lines. */
  private List<Line> widgetLines(SourceFile source, int from, int to) {
    List<Line> others = new ArrayList<>();
    for (Line line : lines(source, from, to)) {
      Matcher definition = DEFINITION.matcher(line.text());
      if (definition.matches()) {
        macros.put(definition.group(1), definition.group(2).strip());
      } else {
        others.add(line);
      }
    }
    return others;
  }

  private static List<Line> lines(SourceFile file, int from, int to) {
    List<Line> lines = new ArrayList<>();
    StringBuilder joined = new StringBuilder();
    int start = from;
    int at = from;
    for (String raw : file.text().substring(from, to).split("\n", -1)) {
      String line = withoutComment(raw.replace('\u00A0', ' ')).stripTrailing();
      boolean goesOn = line.endsWith("\\");
      joined.append(line, 0, line.length() - (goesOn ? 1 : 0)).append(' ');
      at += raw.length() + 1;
      if (!goesOn || at > to) {
        if (!joined.toString().isBlank()) {
          lines.add(new Line(file, start, joined.toString()));
        }
        joined.setLength(0);
        start = at;
      }
    }
    return lines;
  }

  private static String withoutComment(String line) {
    boolean quoted = false;
    for (int i = 0; i < line.length(); i++) {
      quoted ^= line.charAt(i) == '"';
      if (line.charAt(i) == ';' && !quoted) {
        return line.substring(0, i);
      }
    }
    return line;
  }

  /** Of no type, for a line that declares nothing. */
  private Declaration declarationOf(Line line) {
    String text = expand(line);
    Matcher type = TYPE.matcher(text);
    return type.lookingAt()
        ? Declaration.of(type.group(1), text.substring(type.end()))
        : Declaration.of("", "");
  }

  private void declare(Declaration declaration, Line line) {
    if (declaration.type().isEmpty()) {
      return;
    }
    List<String> array = declaration.all("widgetArray");
    int copies = array.size() < 2 ? 0 : (int) Numerals.leading(array.get(1));
    if (Math.max(1, copies) > Panel.MAX_WIDGETS - declarations.size()) {
      throw Panel.tooLarge(line.position());
    }
    for (int i = 1; i <= copies; i++) {
      spend(declaration.size(), line);
      declarations.add(
          declaration
              .with("channel", List.of(array.get(0) + i))
              .with("identChannel", List.of(array.get(0) + "_ident" + i)));
    }
    if (copies <= 0) {
      declarations.add(declaration);
    }
  }

  /** A macro may be defined after its use, and is not searched for others. */
  private String expand(Line line) {
    return MACRO
        .matcher(line.text())
        .replaceAll(
            use -> {
              String body = macros.getOrDefault(use.group(1), "");
              spend(body.length(), line);
              return Matcher.quoteReplacement(" " + body + " ");
            });
  }

  private void spend(int characters, Line line) {
    expanded += characters;
    if (expanded > MAX_EXPANDED) {
      throw new Refusal(
          line.position(), "a panel may expand to at most " + MAX_EXPANDED + " characters");
    }
  }
}
