/** Internal: decoding, places in a text, and the quoting and wording that messages share. */
@NullMarked
package dev.treefold.io.text;

import org.jspecify.annotations.NullMarked;
