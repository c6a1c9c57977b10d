/** Internal: another solver's process, and the JSON that passes to and from it. */
@NullMarked
package dev.treefold.cli.process;

import org.jspecify.annotations.NullMarked;
