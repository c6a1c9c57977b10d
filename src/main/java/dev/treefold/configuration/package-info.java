/**
 * Theorem 1 of Chen and Marx, one immutable value per stage: {@link dev.treefold.configuration.PaddedTree}, {@link
 * dev.treefold.configuration.Configurations}, {@link dev.treefold.configuration.ConfigurationIlp}, {@link
 * dev.treefold.configuration.TreeFoldForm} and {@link dev.treefold.configuration.Reconstruction}. {@link
 * dev.treefold.configuration.PaperSolver} runs them in turn. Weights and budgets are in the tree's ticks.
 */
@NullMarked
package dev.treefold.configuration;

import org.jspecify.annotations.NullMarked;
