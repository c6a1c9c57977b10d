/** Internal: streaming JSON, and fields that know their place. */
@NullMarked
package dev.treefold.io.json;

import org.jspecify.annotations.NullMarked;
