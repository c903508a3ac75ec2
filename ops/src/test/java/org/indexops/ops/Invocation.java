package org.indexops.ops;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.indexops.db.embedded.ScratchDatabases;
import org.indexops.ops.engine.Store;

/** One run of the command line, in this process. A temporary store is a scratch database. */
public record Invocation(int exit, String out, String err) {
  public static Invocation of(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit =
        Main.execute(
            Stream.of(args).map(String::valueOf).toArray(String[]::new),
            new PrintWriter(out),
            new PrintWriter(err),
            () -> new Store(ScratchDatabases.create(), null));
    return new Invocation(exit, out.toString(), err.toString());
  }
}
