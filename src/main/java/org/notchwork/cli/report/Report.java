package org.notchwork.cli.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import org.notchwork.audio.file.Draft;

/** One page with a verdict, a table and plots, which loads nothing else and runs no script. */
public final class Report {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
      <title>Notchwork null test</title>
      <style>
      body { font: 16px/1.45 system-ui, sans-serif; color: #1c1c1c; background: #fff; max-width: 76rem; margin: 0 auto; padding: 1rem; }
      h1 { font-size: 1.3rem; padding: .7rem 1rem; border-left: .4rem solid; }
      h2 { font-size: 1.1rem; margin-top: 2rem; }
      h3 { font-size: 1rem; margin: .5rem 0; }
      pre { margin: .5rem 0; padding: .6rem 1rem; background: #f4f4f4; white-space: pre-wrap; }
      h1, h2, h3, pre, li, .summary td:last-child { overflow-wrap: anywhere; }
      h1.good { color: #14602b; background: #e7f5ea; }
      h1.bad, tr.bad { color: #9c1c12; background: #fdecea; }
      .table { overflow-x: auto; margin: .8rem 0; }
      table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums; }
      th, td { text-align: left; vertical-align: top; padding: .3rem .6rem; border-bottom: 1px solid #ddd; }
      .figures { width: auto; font-size: .9rem; }
      .figures td:nth-child(n+3) { white-space: nowrap; }
      .plots .figures { margin: 0 auto; }
      .plots { display: grid; gap: .5rem; grid-template-columns: repeat(auto-fill, minmax(min(100%, 28rem), 1fr)); }
      img { width: 100%; height: auto; }
      @media (max-width: 40rem) {
        .summary tr { display: flex; flex-wrap: wrap; font-size: .8rem; border-bottom: 1px solid #ddd; }
        .summary th, .summary td { flex: 1 1 0; min-width: 0; padding: .2rem; border: 0; }
        .figures { font-size: .7rem; }
        .figures th, .figures td { padding: .2rem; }
        .summary tr > :last-child { flex-basis: 100%; order: -1; font-weight: bold; }
      }
      </style>
      </head>
      <body>
      """;

  private final StringBuilder table = new StringBuilder();
  private final StringBuilder sections = new StringBuilder();
  private int rows;

  public Report(List<String> columns) {
    table.append("<tr>").append(each("th", columns)).append("</tr>\n");
  }

  public void addRow(boolean good, List<String> cells) {
    rows++;
    table.append(good ? "<tr>" : "<tr class=\"bad\">").append(each("td", cells)).append("</tr>\n");
  }

  public void addHeading(String title) {
    sections.append(each("h2", List.of(title))).append('\n');
  }

  /** A sentence, over a line of the user's code unless that is empty. */
  public void addAnswer(String sentence, String code) {
    sections
        .append(each("h3", List.of(sentence)))
        .append(code.isEmpty() ? "" : each("pre", List.of(code)))
        .append('\n');
  }

  public void addList(List<String> lines) {
    sections.append(lines.isEmpty() ? "" : "<ul>" + each("li", lines) + "</ul>\n");
  }

  public void addFigures(List<String> columns, List<List<String>> figures) {
    if (!figures.isEmpty()) {
      sections
          .append("<div class=\"table\"><table class=\"figures\">\n<tr>")
          .append(each("th", columns));
      figures.forEach(row -> sections.append("</tr>\n<tr>").append(each("td", row)));
      sections.append("</tr></table></div>\n");
    }
  }

  /** What is added meanwhile stands side by side, where there is room. */
  void openGrid() {
    sections.append("<div class=\"plots\">\n");
  }

  void closeGrid() {
    sections.append("</div>\n");
  }

  void add(Picture picture) {
    sections
        .append("<img alt=\"")
        .append(escaped(picture.caption()))
        .append("\" src=\"data:image/png;base64,")
        .append(Base64.getEncoder().encodeToString(picture.png()))
        .append("\">\n");
  }

  public void write(Path file, boolean good, String verdict) throws IOException {
    String summary =
        "<div class=\"table\"><table class=\"summary\">\n" + table + "</table></div>\n";
    String page =
        HEAD
            + "<h1 class=\""
            + (good ? "good" : "bad")
            + "\">"
            + escaped(verdict)
            + "</h1>\n"
            + (rows > 1 ? summary + sections : sections + summary)
            + "</body>\n</html>\n";
    Draft.replace(file, page.getBytes(StandardCharsets.UTF_8));
  }

  private static String each(String tag, List<String> texts) {
    return texts.stream()
        .map(text -> "<" + tag + ">" + escaped(text) + "</" + tag + ">")
        .collect(Collectors.joining());
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
