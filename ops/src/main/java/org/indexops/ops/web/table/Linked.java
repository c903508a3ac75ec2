package org.indexops.ops.web.table;

import java.util.Optional;

/** A row that knows where some of its cells lead. */
public interface Linked {
  Optional<String> linkOf(String column);
}
