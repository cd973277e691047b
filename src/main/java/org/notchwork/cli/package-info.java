/** The command line: one class per command. */
@NullMarked
package org.notchwork.cli;

import org.jspecify.annotations.NullMarked;
