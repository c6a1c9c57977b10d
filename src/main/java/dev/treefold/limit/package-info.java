/** Time and work limits, shared by every solver. */
@NullMarked
package dev.treefold.limit;

import org.jspecify.annotations.NullMarked;
