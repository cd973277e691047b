package org.notchwork.format.panel;

import java.util.Map;

/**
 * A stored state of a panel.
 *
 * @param number by which an orchestra or a user may ask for it
 * @param values by channel, as they are written
 */
public record Preset(String name, int number, Map<String, String> values) {}
