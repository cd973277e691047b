package org.notchwork.lang.score;

import java.util.List;

/**
 * One statement as it was written, with the lines that it goes on over.
 *
 * @param at the offset of its letter
 * @param rest for a statement that takes text and not p-fields, what follows its letter
 */
record Line(int at, char letter, List<Field> fields, String rest) {}
