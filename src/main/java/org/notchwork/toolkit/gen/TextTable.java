package org.notchwork.toolkit.gen;

import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.toolkit.file.NumberFile;
import org.notchwork.toolkit.table.Table;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Fault;

/** GEN23: the name of a {@link NumberFile}. */
final class TextTable {
  private TextTable() {}

  static Table whole(ScoreEvent statement, Environment environment) {
    NumberFile file = read(statement, environment, Table.MAX_LENGTH + 2);
    int length = file.ownSize();
    Recipe.require(length > 0, "some numbers in '" + file.name() + "'");
    Generators.checkLength(length);
    Table table = Table.unmasked(length);
    table.setSound(new Table.Sound(0, 0, 0, null)); // Csound gives it no rate and no channel
    copy(file, table);
    return table;
  }

  static void fill(Table table, ScoreEvent statement, Environment environment) {
    NumberFile file = read(statement, environment, table.length() + 1);
    if (file.count() > table.length()) {
      environment.warn(
          file.name() + ": GEN23 has room for only " + table.length() + " of the numbers");
    }
    copy(file, table);
  }

  private static NumberFile read(ScoreEvent statement, Environment environment, int most) {
    String name = statement.text(5);
    if (name == null) {
      throw new Fault("this GEN routine needs a file's name");
    }
    return new NumberFile(environment, name, "GEN23", most);
  }

  private static void copy(NumberFile file, Table table) {
    file.copyTo(table.points(), table.length());
    table.points()[table.length()] = table.points()[0];
  }
}
