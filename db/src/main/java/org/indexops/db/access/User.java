package org.indexops.db.access;

import org.jspecify.annotations.Nullable;

/**
 * Someone who may log in. Without a password hash, that is through single sign-on or a token alone.
 */
public record User(
    String name,
    Role role,
    @Nullable String passwordHash,
    boolean mustChangePassword,
    boolean disabled) {
  public User withRole(Role next) {
    return new User(name, next, passwordHash, mustChangePassword, disabled);
  }

  public User withPassword(String hash, boolean oneTime) {
    return new User(name, role, hash, oneTime, disabled);
  }

  public User withDisabled(boolean next) {
    return new User(name, role, passwordHash, mustChangePassword, next);
  }
}
