/** The front door: a question in, a checked answer out. */
@NullMarked
package dev.treefold.solve;

import org.jspecify.annotations.NullMarked;
