/** Generates instances that find faults, judges other solvers on them, and shrinks what fails. */
@NullMarked
package dev.treefold.oracle;

import org.jspecify.annotations.NullMarked;
