/** Plots, and the HTML report that holds them. */
@NullMarked
package org.notchwork.cli.report;

import org.jspecify.annotations.NullMarked;
