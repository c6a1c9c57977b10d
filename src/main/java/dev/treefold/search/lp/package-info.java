/** Internal: branch and price, with its linear programs and its diving heuristic. */
@NullMarked
package dev.treefold.search.lp;

import org.jspecify.annotations.NullMarked;
