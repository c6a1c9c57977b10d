/**
 * Internal: everything fast about tree-fold programs. Only {@link dev.treefold.program.ProgramSolver} and {@link
 * dev.treefold.program.Sparsity#lambda} lead here.
 */
@NullMarked
package dev.treefold.program.search;

import org.jspecify.annotations.NullMarked;
