package org.notchwork.lang.orchestra;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a program, with those before it, leaves for text that is compiled into its performance.
 *
 * @param opcodes the latest definition of each, in the order in which calls try them
 * @param instruments every number that is taken
 * @param names the numbers of the named instruments
 */
public record Declarations(
    Map<String, Value.Variable> globals,
    List<UserOpcode> opcodes,
    Set<Integer> instruments,
    Map<String, Integer> names) {
  public static final Declarations NONE = new Declarations(Map.of(), List.of(), Set.of(), Map.of());
}
