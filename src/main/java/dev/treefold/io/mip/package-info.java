/** Internal: mixed-integer models of a question, and their LP and MPS files. */
@NullMarked
package dev.treefold.io.mip;

import org.jspecify.annotations.NullMarked;
