package org.notchwork.render.frontend;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.notchwork.format.panel.FrontEnd;
import org.notchwork.format.panel.Numerals;
import org.notchwork.format.panel.Widget;
import org.notchwork.lang.orchestra.Instruction;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.lang.score.EventLines;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.lang.source.Position;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.Refusal;
import org.notchwork.unit.Setup;

/** What {@link PanelHost} does, written as orchestra code for a Csound that has no front end. */
public final class PanelScript {
  private static final Pattern READ = Pattern.compile("\\b(?:invalue|cabbageGetValue)\\b");
  private static final Pattern CONTROL_READ =
      Pattern.compile("(?m)^[ \\t]*(g?k\\w*)[ \\t]+" + READ + "(.*)$");
  private static final Pattern SEND =
      Pattern.compile("(?m)^[ \\t]*outvalue\\s+\"([^\"]*)\"\\s*,(.*)$");
  private static final Pattern DRAWING = Pattern.compile("(?m)^[ \\t]*cabbage(Set|Create)\\b.*$");

  private final Patch patch;
  private final Setup setup;

  /** Throws a Refusal that names what Csound cannot be given. */
  public PanelScript(Patch patch, Setup setup) {
    this.patch = patch;
    this.setup = setup;
    List<Problem> problems = new ArrayList<>();
    List<String> named = new ArrayList<>();
    for (Instruction.Invoke call : patch.program().calls()) {
      String name = call.name();
      boolean replaced =
          (name.equals("cabbageGetValue")
                  && call.outputs().size() == 1
                  && !call.outputs().get(0).type().isArray())
              || (name.matches("cabbage(Set|Create)")
                  && !call.opcode().has(Trait.MAKES_WIDGETS, call.inputs()));
      if (name.matches("(FL|cabbage[A-Z]).*") && !replaced && !named.contains(name)) {
        named.add(name);
        problems.add(lack(patch.program().text().positionOf(call.at()), "'" + name + "'"));
      }
    }
    for (String channel :
        List.of(
            "TIME_IN_SECONDS",
            "TIME_IN_SAMPLES",
            "HOST_PPQ_POS",
            CsoundQtHost.BY_NUMBER,
            CsoundQtHost.BY_INDEX)) {
      if (patch.uses().mentions(channel)) {
        problems.add(lack(null, "the channel '" + channel + "'"));
      }
    }
    if (!problems.isEmpty()) {
      throw new Refusal(problems);
    }
  }

  private static Problem lack(@Nullable Position position, String what) {
    return Problem.unsupported(
        position, "Csound cannot be given " + what + ", which needs a front end");
  }

  /** Whether the orchestra has opcodes that {@link #withChannels} must replace. */
  public boolean asksItsHost() {
    return patch.program().calls().stream()
        .anyMatch(call -> call.name().matches("invalue|cabbage[A-Z].*"));
  }

  /**
   * An expanded orchestra, with plain channels in the place of a host. Unlike a host, chnget gives
   * a k-rate variable nothing at init.
   */
  public String withChannels(String orchestra) {
    String text = CONTROL_READ.matcher(orchestra).replaceAll("$1 init chnget:i($2)\n$1 chnget $2");
    text = DRAWING.matcher(READ.matcher(text).replaceAll("chnget")).replaceAll("");
    return SEND.matcher(text).replaceAll(send -> Matcher.quoteReplacement(echo(send)));
  }

  /** CsoundQt moves the widget that outvalue names, unless the user holds it. */
  private String echo(MatchResult send) {
    String channel = send.group(1);
    for (Widget widget : patch.panel().widgets()) {
      if (patch.panel().frontEnd() == FrontEnd.CSOUNDQT
          && widget.name().equals(channel)
          && patch.uses().readsOnlyNumbers(channel)
          && !send.group(2).strip().matches("(g?S|\").*")
          && patch.settings().stream()
              .noneMatch(it -> it.holds() && it.widget().name().equals(channel))) {
        String value =
            switch (widget.kind()) {
              case SLIDER ->
                  "limit(%s, %s, %s)"
                      .formatted(send.group(2), plain(widget.minimum()), plain(widget.maximum()));
              case BUTTON ->
                  "((%s) == 0 ? 0 : ((%1$s) < 0 ? abs(%1$s) : %s))"
                      .formatted(send.group(2), plain(widget.maximum()));
              default -> send.group(2);
            };
        return "chnset " + value + ", " + quoted(channel);
      }
    }
    return send.group();
  }

  /** For both ends of the header, which sees these values and cannot change them. */
  public String firstValues() {
    StringBuilder code = new StringBuilder();
    if (patch.panel().frontEnd() == FrontEnd.CABBAGE) {
      for (Map.Entry<String, Double> fact : CabbageHost.facts(patch, setup).entrySet()) {
        code.append(set(fact.getKey(), plain(fact.getValue()), ""));
      }
      code.append(set("CSD_PATH", "0", patch.folder()));
    }
    for (Widget widget : patch.panel().widgets()) {
      if (widget.name().equals(widget.channel())) {
        code.append(
            set(
                widget.channel(),
                plain(widget.value()),
                Objects.requireNonNullElse(widget.text(), Numerals.plain(widget.value()))));
      }
    }
    for (Setting setting : patch.settings()) {
      Setting.Point first = setting.points().get(0);
      if (setting.holds() && periodOf(setting, first) == 0) {
        code.append(set(setting.widget().channel(), plain(first.number()), first.text()));
      }
    }
    return code.toString();
  }

  /** For the end of the header: the notes that buttons start and end. */
  public String events() {
    StringBuilder code = new StringBuilder();
    for (Setting setting : patch.settings()) {
      Widget button = setting.widget();
      boolean down = false;
      for (Setting.Point point :
          setting.isPress() && !setting.holds() ? setting.points() : List.<Setting.Point>of()) {
        double seconds = periodOf(setting, point) / setup.controlRate();
        for (ScoreEvent event : EventLines.read(button.name(), button.event())) {
          if (point.number() != 0) {
            code.append(sent(event, seconds));
          } else if (down && PanelChannels.isHeldNote(event)) {
            code.append(sent(PanelChannels.ending(event), seconds));
          }
        }
        down = point.number() != 0;
      }
    }
    return code.toString();
  }

  private static String sent(ScoreEvent event, double delay) {
    StringBuilder line =
        new StringBuilder(
            switch (event.kind()) {
              case NOTE -> "i";
              case TABLE -> "f";
              case END -> "e";
              default -> throw new Refusal(lack(null, "a button's event of this kind"));
            });
    for (int field = 1; field <= Math.max(2, event.count()); field++) {
      String text = event.text(field);
      line.append(' ')
          .append(
              text != null
                  ? '"' + text + '"'
                  : plain(event.number(field) + (field == 2 ? delay : 0)));
    }
    return "scoreline_i " + quoted(line.toString()) + "\n";
  }

  /**
   * What changes before a period, given as a variable of either rate.
   *
   * @param previous the last period for which it ran, or -1
   */
  public String moves(String period, String previous) {
    String value = period.charAt(0) + "NwMoved";
    StringBuilder code = new StringBuilder();
    for (Setting setting : patch.settings()) {
      Widget widget = setting.widget();
      List<Setting.Point> points = setting.points();
      for (int i = 0; i < points.size(); i++) {
        Setting.Point point = points.get(i);
        long from = periodOf(setting, point);
        boolean last = i == points.size() - 1;
        boolean glides = !last && setting.glides() && point.number() != points.get(i + 1).number();
        // A held number is set again and again. Anything else is set once, and the patch may change
        // it.
        boolean lasts = setting.holds() && !patch.uses().readsText(widget.channel());
        code.append("if %s >= %d".formatted(period, from))
            .append(lasts ? "" : " && %s < %d".formatted(previous, from))
            .append(
                lasts && !last
                    ? " && %s < %d".formatted(period, periodOf(setting, points.get(i + 1)))
                    : "")
            .append(" then\n");
        if (glides) {
          code.append(glide(value, period, widget, point, points.get(i + 1)));
        } else {
          double on = point.number() != 0 ? widget.maximum() : widget.minimum();
          code.append(value)
              .append(" = ")
              .append(plain(setting.holds() ? point.number() : on))
              .append('\n');
        }
        String line = set(widget.channel(), value, point.text());
        code.append(period.startsWith("k") ? line.replace("chnset {{", "chnsetks {{") : line);
        for (Widget other : patch.panel().widgets()) {
          if (point.number() != 0
              && !widget.group().isEmpty()
              && !setting.holds()
              && other.group().equals(widget.group())
              && !other.name().equals(widget.name())) {
            code.append(value)
                .append(" = ")
                .append(plain(other.minimum()))
                .append('\n')
                .append(set(other.channel(), value, ""));
          }
        }
        code.append("endif\n");
      }
    }
    return code.toString();
  }

  private String glide(
      String value, String period, Widget slider, Setting.Point from, Setting.Point to) {
    String code =
        "%s = (%s / %s - %s) / %s\n%1$s = %s + (%1$s > 0 ? %1$s : 0) * %s\n"
            .formatted(
                value,
                period,
                plain(setup.controlRate()),
                plain(from.seconds()),
                plain(to.seconds() - from.seconds()),
                plain(from.number()),
                plain(to.number() - from.number()));
    double step = slider.scale().step();
    return step == 0
        ? code
        : code
            + "%sStep = min(%s, %s + %s * floor((%1$s - %3$s) / %4$s + 0.5))\n%1$s = abs(%1$sStep - %1$s) < %4$s / 1000000 ? %1$s : %1$sStep\n"
                .formatted(value, plain(slider.maximum()), plain(slider.minimum()), plain(step));
  }

  private long periodOf(Setting setting, Setting.Point point) {
    return Math.max(
        PanelHost.firstPeriodOf(patch, patch.settings(), setting),
        Math.round(point.seconds() * setup.controlRate()));
  }

  /** Csound gives a channel one type, so only those that the orchestra may read are set. */
  private String set(String channel, String number, String text) {
    ChannelUses uses = patch.uses();
    if (channel.isEmpty() || !(uses.mayRead(channel) || uses.mentions(channel))) {
      return "";
    }
    boolean isText =
        uses.readsText(channel)
            || (!uses.readsOnlyNumbers(channel) && !text.matches("[-+.\\deE]*"));
    return "chnset " + (isText ? quoted(text) : number) + ", " + quoted(channel) + "\n";
  }

  private static String quoted(String text) {
    if (text.contains("}}") || text.endsWith("}") || text.contains("\\") || text.contains("</Cs")) {
      throw new Refusal(lack(null, "the text '" + text + "'"));
    }
    return text.isEmpty() ? "\"\"" : "{{" + text + "}}";
  }

  private static String plain(double number) {
    double finite = Math.max(-1e30, Math.min(1e30, number));
    return BigDecimal.valueOf(finite).toPlainString();
  }
}
