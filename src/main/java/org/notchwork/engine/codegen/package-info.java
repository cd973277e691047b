/** The back end: compiles each instrument to JVM classes, and links their instances. */
@NullMarked
package org.notchwork.engine.codegen;

import org.jspecify.annotations.NullMarked;
