/** Internal: cutting stock, which is a star with many leaves of few weights. */
@NullMarked
package dev.treefold.search.stock;

import org.jspecify.annotations.NullMarked;
