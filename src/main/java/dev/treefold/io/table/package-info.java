/** Internal: edge lists and other tables, whose separator, header and numbers are worked out from the text. */
@NullMarked
package dev.treefold.io.table;

import org.jspecify.annotations.NullMarked;
