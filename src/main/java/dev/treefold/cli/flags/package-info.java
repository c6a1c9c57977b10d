/** Internal: the flags that several commands share. */
@NullMarked
package dev.treefold.cli.flags;

import org.jspecify.annotations.NullMarked;
