package org.notchwork.toolkit.gen;

import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Fault;

/** A table that is being made: its points, and the arguments that follow the GEN number. */
final class Recipe {
  final double[] points;
  final int length;
  final Environment environment;
  private final Table table;
  private final int number;
  private final ScoreEvent statement;

  Recipe(int number, Table table, ScoreEvent statement, Environment environment) {
    this.number = number;
    this.table = table;
    this.points = table.points();
    this.length = table.length();
    this.statement = statement;
    this.environment = environment;
  }

  int count() {
    return statement.count() - 4;
  }

  /** Counted from 0; 0 past the last. */
  double argument(int index) {
    return statement.number(index + 5);
  }

  double argument(int index, double fallback) {
    return index < count() ? argument(index) : fallback;
  }

  /** The arguments from one on. */
  double[] arguments(int first) {
    double[] arguments = new double[Math.max(0, count() - first)];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = argument(first + i);
    }
    return arguments;
  }

  /** The table that an argument names. The one being made has already lost its old points. */
  Table source(int index) {
    int named = (int) argument(index);
    return named == number ? table : environment.get(Tables.KEY).find(named);
  }

  double sampleRate() {
    return environment.setup().sampleRate();
  }

  static void require(boolean holds, String need) {
    if (!holds) {
      throw new Fault("this GEN routine needs " + need);
    }
  }
}
