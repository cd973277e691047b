package org.notchwork.format.panel;

import java.util.Map;

/**
 * A stored state of a panel.
 *
 * @param number by which an orchestra or a user may ask for it
 * @param values by channel, as they are written
 * @param state what the orchestra had stored, by key: a Double, a String, or an array of either
 */
public record Preset(
    String name, int number, Map<String, String> values, Map<String, Object> state) {}
