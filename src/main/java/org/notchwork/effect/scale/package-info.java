/** What the settings and the models both count in. It lies below both, and uses neither. */
@NullMarked
package org.notchwork.effect.scale;

import org.jspecify.annotations.NullMarked;
