/** Internal: the two workers, which choose among the methods, and their exchange of results. */
@NullMarked
package dev.treefold.search.portfolio;

import org.jspecify.annotations.NullMarked;
