/** The commands, which only parse, call and print. */
@NullMarked
package dev.treefold.cli;

import org.jspecify.annotations.NullMarked;
