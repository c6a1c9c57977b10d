/** File formats and pictures. */
@NullMarked
package dev.treefold.io;

import org.jspecify.annotations.NullMarked;
