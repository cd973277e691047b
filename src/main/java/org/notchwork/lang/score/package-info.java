/** The score language: from text to the events that the engine performs, in order. */
@NullMarked
package org.notchwork.lang.score;

import org.jspecify.annotations.NullMarked;
