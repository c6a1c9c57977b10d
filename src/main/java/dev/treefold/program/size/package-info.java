/**
 * Internal: the sizes at which the plain and the fast forms give up.
 */
@NullMarked
package dev.treefold.program.size;

import org.jspecify.annotations.NullMarked;
