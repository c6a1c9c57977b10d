/** Internal: lower bounds for small budgets, from dual prices found without a simplex. */
@NullMarked
package dev.treefold.search.dual;

import org.jspecify.annotations.NullMarked;
