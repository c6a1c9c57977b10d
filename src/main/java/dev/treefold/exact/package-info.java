/** The two reference solvers: exhaustive search and load profiles. */
@NullMarked
package dev.treefold.exact;

import org.jspecify.annotations.NullMarked;
