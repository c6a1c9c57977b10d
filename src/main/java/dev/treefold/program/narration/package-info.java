/**
 * Internal: what {@code --method literal} says about Theorem 2, kept apart so that the algorithm reads without it.
 */
@NullMarked
package dev.treefold.program.narration;

import org.jspecify.annotations.NullMarked;
