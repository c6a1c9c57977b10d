/**
 * Tree-fold integer programs, and Theorem 2 of Chen and Marx as printed.
 *
 * <p>Start at {@link dev.treefold.program.Augmentation}. It uses {@link dev.treefold.program.Sparsity} (Lemma 1), {@link
 * dev.treefold.program.DynamicProgram} (Section 2.2) and {@link dev.treefold.program.AuxiliaryProgram} (A.5). {@link
 * dev.treefold.program.ProgramSolver} is the door to our own, faster searches. A point or a direction is a list of bricks,
 * left to right.
 */
@NullMarked
package dev.treefold.program;

import org.jspecify.annotations.NullMarked;
