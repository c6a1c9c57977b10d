/**
 * Tree-fold integer programs and Theorem 2 of Chen and Marx.
 *
 * <p>{@link dev.treefold.program.Sparsity}, {@link dev.treefold.program.DynamicProgram}, {@link
 * dev.treefold.program.Augmentation} and {@link dev.treefold.program.AuxiliaryProgram} follow the paper line by line.
 * {@link dev.treefold.program.ProgramSolver} is their fast twin. A point or a direction is a list of bricks, left to
 * right. spec/tree-fold-programs.md argues why each answer is proved.
 */
@NullMarked
package dev.treefold.program;

import org.jspecify.annotations.NullMarked;
