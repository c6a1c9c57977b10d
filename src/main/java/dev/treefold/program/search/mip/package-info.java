/**
 * Internal: the search that writes certificates. It works in floating point, and nothing that it finds counts until it
 * has been checked in exact integers. spec/program-search.md describes it.
 */
@NullMarked
package dev.treefold.program.search.mip;

import org.jspecify.annotations.NullMarked;
