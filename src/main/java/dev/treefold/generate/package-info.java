/** Internal: the random generators and the shrinkers that the audit, the oracle, the kit and the tests share. */
@NullMarked
package dev.treefold.generate;

import org.jspecify.annotations.NullMarked;
