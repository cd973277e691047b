/** The widgets of one running performance, which its opcodes and the front end both change. */
@NullMarked
package org.notchwork.toolkit.panelstate;

import org.jspecify.annotations.NullMarked;
