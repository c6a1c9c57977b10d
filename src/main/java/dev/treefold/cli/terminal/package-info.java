/** Internal: a command's streams, signals, progress bars and output files. */
@NullMarked
package dev.treefold.cli.terminal;

import org.jspecify.annotations.NullMarked;
