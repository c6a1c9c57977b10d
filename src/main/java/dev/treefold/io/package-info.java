/** The readers and writers of every format. Their machinery is in the internal packages below. */
@NullMarked
package dev.treefold.io;

import org.jspecify.annotations.NullMarked;
