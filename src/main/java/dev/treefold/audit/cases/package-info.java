/** Internal: for each statement, how its cases are drawn, listed, shrunk and stored. */
@NullMarked
package dev.treefold.audit.cases;

import org.jspecify.annotations.NullMarked;
