package org.notchwork.toolkit.gen;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;

/** Sizes a table, picks its GEN routine, and finishes it with the guard point and rescaling. */
final class Generators {
  static final List<String> NAMES =
      List.of(
          ("1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 23 24 25 27 30 31 33 34 41 49 51"
                  + " exp padsynth sone tanh")
              .split(" "));

  /** Those that can find their own size. */
  private static final List<String> SELF_SIZING = List.of("1", "2", "23", "49");

  private Generators() {}

  private static String nameIn(ScoreEvent statement) {
    String name = statement.text(4);
    return name != null ? name : Integer.toString(Math.abs(Numbers.round(statement.number(4))));
  }

  static @Nullable String unsupportedIn(ScoreEvent statement) {
    String name = nameIn(statement);
    if (NAMES.contains(name) || !inCsound(statement)) {
      return null;
    }
    return (statement.text(4) == null ? "GEN" + name : "the GEN routine \"" + name + "\"")
        + " is not supported";
  }

  /** A number that Csound lacks too is a mistake, which the piece outlives as it does there. */
  private static boolean inCsound(ScoreEvent statement) {
    int number = Math.abs(Numbers.round(statement.number(4)));
    return statement.text(4) != null
        || switch (number) {
          case 22, 26, 29, 35, 36, 37, 38, 39, 45, 46, 47, 48, 50 -> false;
          default -> number >= 1 && number <= 53;
        };
  }

  /** Whether a statement gets far enough that, if it then fails, the table it replaces is lost. */
  static boolean clearsTable(ScoreEvent statement) {
    String name = nameIn(statement);
    return statement.count() > 4
        && NAMES.contains(name)
        && (Math.rint(statement.number(3)) != 0 || SELF_SIZING.contains(name));
  }

  static Table make(int number, ScoreEvent statement, Tables tables, Environment environment) {
    Recipe.require(statement.count() > 4, "a size, a GEN number and arguments");
    String unsupported = unsupportedIn(statement);
    if (unsupported != null) {
      throw Fault.unsupported(unsupported);
    }
    String name = nameIn(statement);
    double size = Math.rint(statement.number(3));
    if (size == 0) {
      return sizedByContents(number, statement, environment);
    }
    checkLength(Math.abs(size) - 1);
    // A power of two gets a copy of its first point as a guard; any other size, one more point.
    int asked = (int) Math.abs(size);
    boolean powerOfTwo = size > 1 && Integer.bitCount(asked & ~1) == 1;
    int length = powerOfTwo ? asked & ~1 : asked;
    Table table = new Table(length, length > 1 && Integer.bitCount(length) == 1);
    Recipe recipe = new Recipe(number, table, statement, environment);
    boolean extendsCurve = !powerOfTwo || asked != length;
    boolean rescales = fill(name, table, recipe, statement, tables, extendsCurve);
    finish(table, !extendsCurve && !name.equals("4"), rescales);
    if (name.equals("15")) {
      Table second = new Table(length, table.takesPhase());
      Polynomials.quadrature(new Recipe(number + 1, second, statement, environment), false);
      finish(second, !extendsCurve, rescales);
      tables.put(number + 1, second);
    }
    return table;
  }

  private static void finish(Table table, boolean repeats, boolean rescales) {
    if (repeats) {
      table.points()[table.length()] = table.points()[0];
    }
    if (rescales) {
      rescale(table.points());
    }
  }

  static void checkLength(double length) {
    if (!(length <= Table.MAX_LENGTH)) {
      throw Fault.limit("a table may have at most " + Table.MAX_LENGTH + " points");
    }
  }

  private static Table sizedByContents(int number, ScoreEvent statement, Environment environment) {
    String name = nameIn(statement);
    Recipe.require(
        SELF_SIZING.contains(name), "a size; only GENs 1, 2, 23 and 49 can find their own");
    if (name.equals("49")) {
      return Mp3Table.whole(statement, environment);
    }
    if (name.equals("2")) {
      Table table = new Table(statement.count() - 4, false);
      Segments.values(
          new Recipe(number, table, statement, environment)); // Csound never rescales this
      table.setSound(new Table.Sound(0, 0, 0, null)); // nor gives it a rate or a channel
      return table;
    }
    Table table =
        name.equals("1")
            ? SoundTable.whole(statement, environment)
            : TextTable.whole(statement, environment);
    if (statement.number(4) > 0) {
      rescale(table.points());
    }
    table.points()[table.length()] = table.points()[0];
    return table;
  }

  /** Returns whether the result is to be rescaled to a peak of 1. */
  private static boolean fill(
      String name, Table table, Recipe recipe, ScoreEvent statement, Tables tables, boolean guard) {
    boolean positive = !(statement.number(4) < 0);
    switch (name) {
      case "1" -> SoundTable.fill(table, statement, recipe.environment);
      case "2" -> Segments.values(recipe);
      case "3" -> Polynomials.plain(recipe);
      case "4" -> Polynomials.normaliser(recipe, tables.find((int) recipe.argument(0)));
      case "5" -> Segments.byLength(recipe, true);
      case "6" -> Splines.cubicSegments(recipe);
      case "7" -> Segments.byLength(recipe, false);
      case "8" -> Splines.smooth(recipe);
      case "9" -> Partials.withPhases(recipe, false);
      case "10" -> Partials.harmonics(recipe);
      case "11" -> Partials.cosines(recipe);
      case "12" -> Polynomials.logBessel(recipe);
      case "13" -> Polynomials.chebyshev(recipe, true);
      case "14" -> Polynomials.chebyshev(recipe, false);
      case "15" -> Polynomials.quadrature(recipe, true);
      case "16" -> Segments.curves(recipe, (int) statement.number(3));
      case "17" -> Segments.steps(recipe);
      case "18" -> Stretched.overlay(recipe);
      case "19" -> Partials.withPhases(recipe, true);
      case "20" -> Windows.fill(recipe, positive ? 1 : recipe.argument(1, 1));
      case "21" -> RandomTable.fill(recipe, guard);
      case "23" -> TextTable.fill(table, statement, recipe.environment);
      case "24" -> Stretched.toRange(recipe);
      case "25" -> Segments.byBreakpoint(recipe, true);
      case "27" -> Segments.byBreakpoint(recipe, false);
      case "30" -> Spectra.band(recipe);
      case "31" -> Spectra.copies(recipe);
      case "33" -> Spectra.nearestHarmonics(recipe);
      case "34" -> Spectra.exactPartials(recipe);
      case "41" -> Repetitions.weighted(recipe);
      case "49" -> Mp3Table.fill(table, statement, recipe.environment);
      case "51" -> Repetitions.tuning(recipe);
      case "padsynth" -> PadSynth.fill(recipe);
      case "exp", "sone", "tanh" -> {
        Polynomials.named(recipe, name);
        return recipe.argument(name.equals("sone") ? 3 : 2) == 0;
      }
      default -> throw new Fault("there is no GEN" + name);
    }
    return positive && !name.equals("4");
  }

  static void rescale(double[] points) {
    double peak = 0;
    for (double point : points) {
      peak = Math.abs(point) > peak ? Math.abs(point) : peak;
    }
    for (int i = 0; peak != 0 && i < points.length; i++) {
      points[i] *= 1 / peak;
    }
  }
}
