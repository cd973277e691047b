package org.notchwork.engine.codegen.strip;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Body;
import org.notchwork.lang.orchestra.Value;

/** The steps that perform one body over a strip, in as few lanes as they can share. */
public final class StripPlan {
  /** Each lane takes some kilobytes on each thread. */
  private static final int MOST_LANES = 256;

  final LaneStep[] steps;
  final int lanes;

  private StripPlan(List<LaneStep> steps, int values) {
    this.steps = steps.toArray(new LaneStep[0]);
    lanes = shareLanes(values);
  }

  /**
   * Null if the periods must be taken in turn: the body jumps, or a period reads what an earlier
   * one left in a variable.
   *
   * @param sends the global signals that the body only adds to
   * @param returns the other global signals that it touches
   */
  public static @Nullable StripPlan of(
      Body body, List<Value.Variable> sends, List<Value.Variable> returns, int ksmps) {
    Planner planner = new Planner(body, sends, returns, ksmps);
    if (!planner.plan()) {
      return null;
    }
    List<LaneStep> steps = planner.steps();
    Pairing.reorder(body, steps);
    StripPlan plan = new StripPlan(steps, planner.values());
    return plan.lanes > MOST_LANES ? null : plan;
  }

  /** The variables that the steps read or write where they are stored. */
  public Set<Value> variables() {
    Set<Value> variables = new HashSet<>();
    for (LaneStep step : steps) {
      if (step.subject() instanceof Value.Variable variable) {
        variables.add(variable);
      }
    }
    return variables;
  }

  /** Renumbers the values, each of which is written once, as lanes. Returns how many there are. */
  private int shareLanes(int values) {
    int[] lastUse = new int[values];
    for (int i = 0; i < steps.length; i++) {
      markUse(steps[i].reads(), lastUse, i);
      markUse(steps[i].writes(), lastUse, i);
    }
    int[] laneOf = new int[values];
    Deque<Integer> free = new ArrayDeque<>();
    List<Integer> freed = new ArrayList<>();
    int count = 0;
    for (int i = 0; i < steps.length; i++) {
      for (int value : steps[i].writes()) {
        if (value != LaneStep.NO_LANE) {
          laneOf[value] = free.isEmpty() ? count++ : free.pop();
        }
      }
      for (int[] numbers : new int[][] {steps[i].reads(), steps[i].writes()}) {
        for (int j = 0; j < numbers.length; j++) {
          int value = numbers[j];
          if (value != LaneStep.NO_LANE) {
            numbers[j] = laneOf[value];
            if (lastUse[value] == i) {
              lastUse[value] = -1; // a step may read a value twice
              freed.add(laneOf[value]);
            }
          }
        }
      }
      while (steps[i].kind() != LaneStep.Kind.PAIRED_CALL && !freed.isEmpty()) {
        free.push(freed.remove(0));
      }
    }
    return count;
  }

  private static void markUse(int[] values, int[] lastUse, int step) {
    for (int value : values) {
      if (value != LaneStep.NO_LANE) {
        lastUse[value] = step;
      }
    }
  }
}
