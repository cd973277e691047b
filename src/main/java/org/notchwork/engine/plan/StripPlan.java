package org.notchwork.engine.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.notchwork.engine.instance.Usage;
import org.notchwork.lang.orchestra.Instruction.Invoke;
import org.notchwork.lang.orchestra.Value.Variable;

/**
 * The lead of one way through a body, and the steps of the rest, in as few lanes as they can share.
 */
public final class StripPlan {
  /** A call may hold the values of its first inputs in these. */
  public static final int MOST_SPARE_LANES = 8;

  private final LaneStep[] steps;
  private final int spareLane;
  private final int lanes;
  private final Excerpt lead;
  private final List<Variable> recorded;
  private final Usage restUsage;

  StripPlan(
      List<LaneStep> steps, int values, Excerpt lead, List<Variable> recorded, Usage restUsage) {
    this.steps = steps.toArray(new LaneStep[0]);
    this.lead = lead;
    this.recorded = recorded;
    this.restUsage = restUsage;
    spareLane = shareLanes(values);
    int spare = 0;
    for (LaneStep step : steps) {
      spare = Math.max(spare, step.subject() instanceof Invoke ? step.reads().length : 0);
    }
    lanes = spareLane + Math.min(spare, MOST_SPARE_LANES);
  }

  public LaneStep[] steps() {
    return steps;
  }

  public int firstSpareLane() {
    return spareLane;
  }

  public int lanes() {
    return lanes;
  }

  /** Empty if nothing leads. */
  public Excerpt lead() {
    return lead;
  }

  /** The variables in which the lead leaves its results. */
  public List<Variable> recorded() {
    return recorded;
  }

  public Usage restUsage() {
    return restUsage;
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
      int[] writes = steps[i].writes();
      for (int j = 0; j < writes.length; j++) {
        if (steps[i].kind() == LaneStep.Kind.LOOP && lastUse[writes[j]] == i) {
          writes[j] = LaneStep.NO_LANE; // nothing reads it
        } else if (writes[j] != LaneStep.NO_LANE) {
          laneOf[writes[j]] = free.isEmpty() ? count++ : free.pop();
        }
      }
      for (int[] numbers : new int[][] {steps[i].reads(), writes}) {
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
