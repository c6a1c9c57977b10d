/** One class for each command. A command only parses, calls and prints. */
@NullMarked
package dev.treefold.cli;

import org.jspecify.annotations.NullMarked;
