package org.notchwork.format.panel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.Refusal;
import org.notchwork.lang.source.SourceFile;

/** Reads the Cabbage section: a widget or a macro to a line, which a backslash continues. */
final class CabbageReader {
  private static final int MAX_EXPANDED = SourceFile.MAX_BYTES;
  private static final Pattern DEFINITION = Pattern.compile("\\s*+#define\\s++([^\\s,]++)(.*)");
  private static final Pattern MACRO = Pattern.compile("\\$([^\\s,()\"$]++)");
  private static final Pattern TYPE = Pattern.compile("[\\s{}]*+([A-Za-z]\\w*+)[\\s,]");

  private record Line(int at, String text) {}

  private final SourceFile file;
  private final Map<String, String> macros = new HashMap<>();
  private final List<Declaration> declarations = new ArrayList<>();
  private long expanded;

  private CabbageReader(SourceFile file) {
    this.file = file;
  }

  static Panel read(SourceFile file) {
    int start = Panel.startOf(file.text(), "<Cabbage>");
    if (start < 0) {
      return Panel.NONE;
    }
    int end = file.text().indexOf("</Cabbage>", start);
    if (end < 0) {
      throw new Refusal(file.positionOf(start), "this <Cabbage> has no </Cabbage>");
    }
    return new CabbageReader(file).panel(start + "<Cabbage>".length(), end);
  }

  private Panel panel(int from, int to) {
    List<Line> lines = new ArrayList<>();
    for (Line line : lines(from, to)) {
      Matcher definition = DEFINITION.matcher(line.text());
      if (definition.matches()) {
        macros.put(definition.group(1), definition.group(2));
      } else {
        lines.add(line);
      }
    }
    lines.forEach(this::declare);
    List<Widget> widgets = new ArrayList<>();
    declarations.forEach(declaration -> widgets.addAll(CabbageWidgets.of(declaration)));
    List<Declaration> all = List.copyOf(declarations);
    return new Panel(
        FrontEnd.CABBAGE, Panel.distinct(widgets), all, files -> Snapshots.read(file, all, files));
  }

  private List<Line> lines(int from, int to) {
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
          lines.add(new Line(start, joined.toString()));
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

  private void declare(Line line) {
    String text = expand(line);
    Matcher type = TYPE.matcher(text);
    if (!type.lookingAt()) {
      return;
    }
    Declaration declaration = Declaration.of(type.group(1), text.substring(type.end()));
    if (declaration.type().equals("form") && !declaration.text("import").isEmpty()) {
      throw new Refusal(
          Problem.unsupported(
              file.positionOf(line.at()), "a panel that imports widgets is not supported"));
    }
    List<String> array = declaration.all("widgetArray");
    int copies = array.size() < 2 ? 0 : (int) Numerals.leading(array.get(1));
    if (Math.max(1, copies) > Panel.MAX_WIDGETS - declarations.size()) {
      throw Panel.tooLarge(file.positionOf(line.at()));
    }
    for (int i = 1; i <= copies; i++) {
      spend(text.length(), line);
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
              return Matcher.quoteReplacement(body + " ");
            });
  }

  private void spend(int characters, Line line) {
    expanded += characters;
    if (expanded > MAX_EXPANDED) {
      throw new Refusal(
          file.positionOf(line.at()),
          "a panel may expand to at most " + MAX_EXPANDED + " characters");
    }
  }
}
