package org.notchwork.engine.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.notchwork.lang.orchestra.Instruction;
import org.notchwork.lang.orchestra.Instruction.Assign;
import org.notchwork.lang.orchestra.Instruction.Invoke;
import org.notchwork.lang.orchestra.Instruction.Jump;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.lang.orchestra.Value.Variable;

/**
 * Cuts one way through a body into statements, such that each needs only those before it, in the
 * same period. Whatever lies between two that depend on each other joins them.
 */
final class Statements {
  /** Stands for all that calls share through {@code Call.linkedBy}. */
  private static final Object LINK = new Object();

  private final Outline outline;
  private List<Statement> all = new ArrayList<>();

  /** The statements that are to be one with the next. */
  private final BitSet joined = new BitSet();

  private Statements(Outline outline) {
    this.outline = outline;
  }

  /**
   * @param way the jumps that are taken
   * @param led whether the statements that share state are to lead, as far as they can
   */
  static List<Statement> along(Outline outline, BitSet way, boolean led) {
    Statements statements = new Statements(outline);
    statements.cut(way);
    statements.joinWhatCarriesOver();
    do {
      if (led) {
        statements.chooseLead();
      }
    } while (statements.joinWhatShares());
    return statements.all;
  }

  private void cut(BitSet way) {
    List<Instruction> instructions = outline.body().instructions();
    Regions regions = outline.regions();
    for (int i = 0; i < instructions.size(); i++) {
      Instruction instruction = instructions.get(i);
      boolean works =
          instruction.passes() != Passes.INIT
              && (instruction instanceof Assign || instruction instanceof Invoke);
      if (way.get(i)) {
        i = regions.targetOf(i);
      } else if (works || regions.endOf(i) > i) {
        all.add(region(i, regions.endOf(i)));
        i = regions.endOf(i);
      }
    }
  }

  /** A variable that some way through the region leaves unwritten counts as read. */
  private Statement region(int first, int last) {
    Statement statement = new Statement();
    statement.reason = last > first ? Excerpt.Reason.BRANCH : statement.reason;
    Effects sum = statement.effects;
    Map<Integer, Set<Variable>> arriving = new HashMap<>();
    Set<Variable> surelyWritten = new HashSet<>();
    boolean reached = true;
    for (int i = first; i <= last; i++) {
      Set<Variable> byJump = arriving.get(i);
      if (byJump != null && reached) {
        surelyWritten.retainAll(byJump);
      } else if (!reached) {
        surelyWritten = byJump == null ? new HashSet<>() : byJump;
      }
      Effects own = outline.effectsOf(i);
      add(own, surelyWritten, sum);
      if (outline.regions().isReinitialised(i)) {
        add(outline.effectsInReinit(i), Set.of(), sum);
      }
      surelyWritten.addAll(own.written);
      int target = outline.regions().targetOf(i);
      reached = target < 0 || ((Jump) outline.body().instructions().get(i)).condition() != null;
      if (target > i) {
        arriving.putIfAbsent(target, new HashSet<>(surelyWritten));
        Objects.requireNonNull(arriving.get(target)).retainAll(surelyWritten);
      } else if (target >= 0) {
        sum.read.addAll(sum.written); // a loop may be entered anywhere
      }
      statement.instructions.add(i);
    }
    for (Variable variable : sum.written) {
      if (!surelyWritten.contains(variable)) {
        sum.read.add(variable);
      }
    }
    return statement;
  }

  private static void add(Effects effects, Set<Variable> surelyWritten, Effects sum) {
    for (Variable variable : effects.read) {
      if (!surelyWritten.contains(variable)) {
        sum.read.add(variable);
      }
    }
    sum.written.addAll(effects.written);
    sum.addSharing(effects);
  }

  /** Arrays, strings and spectra have no lanes, so all uses of one that changes go together too. */
  private void joinWhatCarriesOver() {
    Map<Variable, Integer> lastWriters = new HashMap<>();
    for (int i = 0; i < all.size(); i++) {
      for (Variable variable : all.get(i).effects.written) {
        lastWriters.put(variable, i);
      }
    }
    Set<Variable> written = new HashSet<>();
    for (Variable input : outline.body().inputs()) {
      if (input.type() != Type.INIT) {
        written.add(input);
      }
    }
    Map<Object, Integer> firstUsers = new HashMap<>();
    for (int i = 0; i < all.size(); i++) {
      Effects effects = all.get(i).effects;
      for (Variable variable : effects.read) {
        Integer writer = lastWriters.get(variable);
        if (writer != null && !variable.type().isNumeric()) {
          joinSinceFirstUse(variable, i, firstUsers);
        } else if (writer != null && !written.contains(variable)) {
          join(i, writer, Excerpt.Reason.FEEDBACK);
          all.get(i).carries = true;
        }
      }
      for (Variable variable : effects.written) {
        if (!variable.type().isNumeric()) {
          joinSinceFirstUse(variable, i, firstUsers);
        }
      }
      if (effects.isLinked) {
        joinSinceFirstUse(LINK, i, firstUsers);
      }
      written.addAll(effects.written);
    }
    merge();
  }

  private void joinSinceFirstUse(Object thing, int user, Map<Object, Integer> firstUsers) {
    Integer first = firstUsers.putIfAbsent(thing, user);
    Excerpt.Reason reason =
        thing instanceof Variable ? Excerpt.Reason.ARRAY_OR_STRING : Excerpt.Reason.SHARED_STATE;
    join(first == null ? user : first, user, reason);
  }

  private void join(int first, int last, Excerpt.Reason reason) {
    if (last > first) {
      joined.set(first, last);
      all.get(first).reason = reason;
    }
  }

  /** A statement that shares state leads, with all that it needs, unless some of that is mixed. */
  private void chooseLead() {
    Map<Variable, Statement> writers = new HashMap<>();
    Map<Statement, List<Statement>> needs = new HashMap<>();
    Set<Statement> bound = new HashSet<>();
    for (Statement statement : all) {
      List<Statement> needed = new ArrayList<>();
      for (Variable variable : statement.effects.read) {
        if (writers.containsKey(variable)) {
          needed.add(writers.get(variable));
        }
      }
      needs.put(statement, needed);
      if (statement.effects.isInMix || !Collections.disjoint(bound, needed)) {
        bound.add(statement);
      }
      statement.leads = statement.effects.shares && !bound.contains(statement);
      for (Variable variable : statement.effects.written) {
        writers.put(variable, statement);
      }
    }
    for (int i = all.size() - 1; i >= 0; i--) {
      if (all.get(i).leads) {
        for (Statement needed : Objects.requireNonNull(needs.get(all.get(i)))) {
          needed.leads = true;
        }
      }
    }
  }

  /**
   * Joins the users of whatever is written, unless they all lead. Returns whether there were any.
   */
  private boolean joinWhatShares() {
    BitSet written = new BitSet();
    BitSet touchedByRest = new BitSet();
    for (Statement statement : all) {
      written.or(statement.effects.usage.written());
      if (!statement.leads) {
        touchedByRest.or(statement.effects.usage.touched());
      }
    }
    written.and(touchedByRest);
    Map<Object, Integer> firstUsers = new HashMap<>();
    for (int shared = written.nextSetBit(0); shared >= 0; shared = written.nextSetBit(shared + 1)) {
      for (int i = 0; i < all.size(); i++) {
        if (all.get(i).effects.usage.touches(shared)) {
          joinSinceFirstUse(shared, i, firstUsers);
        }
      }
    }
    return merge();
  }

  private boolean merge() {
    List<Statement> fewer = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      if (i > 0 && joined.get(i - 1)) {
        fewer.get(fewer.size() - 1).append(all.get(i));
      } else {
        fewer.add(all.get(i));
      }
    }
    boolean any = fewer.size() < all.size();
    all = fewer;
    joined.clear();
    return any;
  }
}
