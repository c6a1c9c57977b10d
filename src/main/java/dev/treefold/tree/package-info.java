/** Trees, covers and questions. */
@NullMarked
package dev.treefold.tree;

import org.jspecify.annotations.NullMarked;
