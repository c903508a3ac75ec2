package org.indexops.ops.web.http;

import org.indexops.db.access.Role;
import org.jspecify.annotations.Nullable;

/**
 * Who made a request. The {@code owner} has read the home's service file, and may act under any
 * name.
 */
public record Caller(String name, Role role, boolean owner) {
  /** Whether they may see unannounced changes and private assets' data. */
  public boolean insider() {
    return role.includes(Role.OPERATOR);
  }

  /** The name for the audit trail, given the one that the request asks for. */
  public String actingAs(@Nullable String asked) {
    if (asked == null || asked.equals(name)) {
      return name;
    }
    if (!owner) {
      throw new Problem(403, "This token acts only as %s.".formatted(name));
    }
    return asked;
  }
}
