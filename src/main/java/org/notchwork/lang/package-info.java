/** The two languages: from text to a typed program and a sorted score. */
@NullMarked
package org.notchwork.lang;

import org.jspecify.annotations.NullMarked;
