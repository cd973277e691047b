/** The typed program: an orchestra with every name, rate and overload resolved. */
@NullMarked
package org.notchwork.lang.orchestra;

import org.jspecify.annotations.NullMarked;
