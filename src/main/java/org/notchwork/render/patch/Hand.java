package org.notchwork.render.patch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.Attendant;
import org.notchwork.engine.Performance;
import org.notchwork.format.panel.FrontEnd;
import org.notchwork.format.panel.Widget;
import org.notchwork.lang.source.Refusal;
import org.notchwork.toolkit.widget.CabbagePanel;
import org.notchwork.toolkit.widget.FltkPanel;
import org.notchwork.toolkit.widget.FltkWidget;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Fault;

/** Works the controls of one performance, as a front end and its user would. */
public final class Hand implements Attendant {
  /* A Cabbage patch waits for its file to change, then loads it, and only then heeds Play. */
  private static final int PERIOD_FOR_FILES = 1;
  private static final int PERIOD_AFTER_FILES = 4;

  private final Patch patch;
  private final Performance performance;
  private final Environment environment;
  private final Board board;
  private final Audit audit;
  private final @Nullable CabbageHost cabbage;
  private final @Nullable CsoundQtHost csoundQt;
  private final List<Mover> movers = new ArrayList<>();
  private final List<FltkLink> links = new ArrayList<>();
  private boolean hasBegun;

  /** Sets the channels at once, so that the header sees them and a host can still change them. */
  public static Hand attending(Performance performance, Patch patch) {
    Hand hand = new Hand(patch, performance);
    performance.attend(hand);
    return hand;
  }

  private Hand(Patch patch, Performance performance) {
    this.patch = patch;
    this.performance = performance;
    environment = performance.environment();
    board = new Board(performance, patch.panel().widgets());
    audit = new Audit(environment.setup());
    FrontEnd frontEnd = patch.panel().frontEnd();
    cabbage = frontEnd == FrontEnd.CABBAGE ? new CabbageHost(patch, board, environment) : null;
    csoundQt = frontEnd == FrontEnd.CSOUNDQT ? new CsoundQtHost(patch, board) : null;
    for (Move move : patch.moves()) {
      Move.Point first = move.points().get(0);
      if (first.seconds() == 0 && firstPeriodOf(move) == 0) {
        environment.get(CabbagePanel.KEY).touch(move.widget().channel());
        if (move.holds() && !patch.isVariable(move.widget())) {
          board.offer(move.widget().channel(), first.number(), first.text());
        }
      }
    }
  }

  private int firstPeriodOf(Move move) {
    if (cabbage == null || patch.moves().stream().noneMatch(Hand::choosesAFile)) {
      return 0;
    }
    return choosesAFile(move) ? PERIOD_FOR_FILES : move.holds() ? 0 : PERIOD_AFTER_FILES;
  }

  private static boolean choosesAFile(Move move) {
    return move.isPress() && move.widget().kind() == Widget.Kind.FILE;
  }

  /**
   * FLTK's widgets exist only once the header has run. Buttons go last: their notes read the rest.
   */
  private void begin() {
    Map<String, FltkWidget> fltk = environment.get(FltkPanel.KEY).byName();
    fltk.forEach(
        (name, widget) -> {
          if (!patch.uses().mentions(name)) {
            links.add(new FltkLink(widget, board.channels().hostPort(name)));
          }
        });
    List<Widget> all = MadeWidgets.in(environment).after(patch.panel());
    Set<String> onPanel = all.stream().map(Widget::name).collect(Collectors.toSet());
    List<Move> moves = new ArrayList<>(patch.moves());
    moves.sort(Comparator.comparing(move -> !move.holds()));
    for (Move move : moves) {
      FltkWidget widget = fltk.get(move.widget().name());
      Mover.Target target =
          widget != null
              ? targetOf(move, widget)
              : targetOf(move, onPanel.contains(move.widget().name()));
      movers.add(new Mover(move, target, environment.setup().controlRate(), firstPeriodOf(move)));
    }
  }

  private static Mover.Target targetOf(Move move, FltkWidget widget) {
    return (number, text) -> {
      widget.move(number);
      if (move.holds()) {
        widget.hold();
      }
    };
  }

  private Mover.Target targetOf(Move move, boolean isOnPanel) {
    Mover.Target target = board.targetOf(move, isOnPanel);
    CsoundQtHost host = csoundQt;
    if (host == null || !move.isPress()) {
      return target;
    }
    return (number, text) -> {
      target.take(number, text);
      host.heard(move.widget().channel(), move.holds() ? number : move.widget().maximum());
    };
  }

  @Override
  public long beforePeriod(long period) {
    try {
      if (!hasBegun) {
        hasBegun = true;
        begin();
      }
      long quiet = Long.MAX_VALUE;
      for (int i = 0; i < movers.size(); i++) {
        quiet = Math.min(quiet, movers.get(i).advance(period));
      }
      for (int i = 0; i < links.size(); i++) {
        links.get(i).follow();
      }
      return quiet;
    } catch (Fault fault) {
      throw new Refusal(null, "--set: " + fault.getMessage());
    }
  }

  @Override
  public void afterPeriod(double[] input, double[] bus, int position) {
    audit.hear(input, bus, position);
    board.reassert();
    if (cabbage != null) {
      cabbage.afterPeriod();
    }
  }

  /** What to tell a user whose run was silent, dry or deaf to its input; null if it was none. */
  public @Nullable String notice() {
    return new Notice(patch, environment, audit).text(performance.errors() > 0);
  }
}
