package org.indexops.ops.web.http;

import org.indexops.db.access.Role;
import org.jspecify.annotations.Nullable;

/** Who made a request. */
public record Caller(String name, Role role, Proof proof) {
  /** The {@code OWNER} can read the home's files, and so may act under any name. */
  public enum Proof {
    OWNER,
    USER,
    ONE_TIME_PASSWORD
  }

  public static Caller owner(String name) {
    return new Caller(name, Role.ADMIN, Proof.OWNER);
  }

  public boolean owner() {
    return proof == Proof.OWNER;
  }

  /** Whether they may see unannounced changes and private assets' data. */
  public boolean insider() {
    return role.includes(Role.OPERATOR);
  }

  /** The name for the audit trail, given the one that the request asks for. */
  public String actingAs(@Nullable String asked) {
    if (asked == null || asked.equals(name)) {
      return name;
    }
    if (!owner()) {
      throw new Problem(403, "This token acts only as %s.".formatted(name));
    }
    return asked;
  }
}
