/** Internal: Newick trees, alone or in a NEXUS file. */
@NullMarked
package dev.treefold.io.newick;

import org.jspecify.annotations.NullMarked;
