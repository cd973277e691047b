/** Numbers as C prints them. */
@NullMarked
package org.notchwork.toolkit.text;

import org.jspecify.annotations.NullMarked;
