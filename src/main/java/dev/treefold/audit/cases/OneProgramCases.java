package dev.treefold.audit.cases;

import dev.treefold.audit.Fields;
import dev.treefold.program.TreeFoldProgram;

/** Cases that are one program each, and are stored as that. */
interface OneProgramCases extends Cases<TreeFoldProgram> {
    @Override
    default void write(TreeFoldProgram input, Fields.Writer out) {
        out.program("program", input);
    }

    @Override
    default TreeFoldProgram read(Fields.Reader in) {
        return in.program("program");
    }
}
