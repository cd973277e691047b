/**
 * The knobs command's server. A {@code Session} holds the settings as options of apply, a {@code
 * Rig} makes {@code Voice}s of them, and the {@code Player} streams those to the page, whose files
 * are this package's resources.
 */
@NullMarked
package org.notchwork.cli.knobs;

import org.jspecify.annotations.NullMarked;
