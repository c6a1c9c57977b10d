/**
 * Internal: a simplex method whose basis is factored along a tree of rows. It works in floating point and proves nothing.
 */
@NullMarked
package dev.treefold.program.search.simplex;

import org.jspecify.annotations.NullMarked;
