package org.notchwork.lang.orchestra.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.notchwork.lang.orchestra.Body;
import org.notchwork.lang.orchestra.Declarations;
import org.notchwork.lang.orchestra.Program;
import org.notchwork.lang.orchestra.parse.Place;
import org.notchwork.lang.orchestra.parse.Syntax;
import org.notchwork.lang.orchestra.parse.Syntax.Expression;

/**
 * Gives named instruments the lowest free numbers: plain names in order, then those with a plus.
 */
final class InstrumentNumbers {
  private record Entry(List<Expression> labels, Program.Instrument instrument) {}

  private final Place place;
  private final List<Entry> entries = new ArrayList<>();
  private final Set<Integer> numbers = new HashSet<>();
  private final Set<String> names = new HashSet<>();

  // These two take in the earlier programs of the performance.
  private final Set<Integer> taken;
  private final Map<String, Integer> numbersByName;
  private int lowestFree = 1;

  InstrumentNumbers(Place place, Declarations earlier) {
    this.place = place;
    taken = new HashSet<>(earlier.instruments());
    numbersByName = new HashMap<>(earlier.names());
  }

  Set<Integer> taken() {
    return taken;
  }

  Map<String, Integer> numbersByName() {
    return numbersByName;
  }

  void add(List<Expression> labels, Body body) {
    Program.Instrument instrument =
        new Program.Instrument(new ArrayList<>(), new LinkedHashMap<>(), body);
    for (Expression label : labels) {
      if (label instanceof Syntax.Numeral numeral) {
        int number = (int) numeral.value();
        if (number < 1 || number != numeral.value()) {
          throw place.error(label.at(), "an instrument's number is a whole number from 1 up");
        }
        if (!numbers.add(number)) {
          throw place.error(label.at(), "instrument " + number + " is defined twice");
        }
        instrument.numbers().add(number);
      } else if (!names.add(bare((Syntax.Name) label))) {
        throw place.error(
            label.at(), "instrument '" + bare((Syntax.Name) label) + "' is defined twice");
      }
    }
    entries.add(new Entry(labels, instrument));
  }

  List<Program.Instrument> assign() {
    taken.addAll(numbers);
    numberNames(false);
    numberNames(true);
    List<Program.Instrument> instruments = new ArrayList<>();
    for (Entry entry : entries) {
      instruments.add(entry.instrument());
    }
    return instruments;
  }

  private void numberNames(boolean withPlus) {
    for (Entry entry : entries) {
      for (Expression label : entry.labels()) {
        if (label instanceof Syntax.Name name && name.name().startsWith("+") == withPlus) {
          int number = numberFor(bare(name));
          entry.instrument().numbers().add(number);
          entry.instrument().names().put(bare(name), number);
        }
      }
    }
  }

  /** A name that is defined again keeps its number. */
  private int numberFor(String name) {
    Integer number = numbersByName.get(name);
    if (number == null) {
      while (!taken.add(lowestFree)) {
        lowestFree++;
      }
      number = lowestFree;
      numbersByName.put(name, number);
    }
    return number;
  }

  private static String bare(Syntax.Name name) {
    return name.name().startsWith("+") ? name.name().substring(1) : name.name();
  }
}
