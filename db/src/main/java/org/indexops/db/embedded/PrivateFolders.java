package org.indexops.db.embedded;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.Set;
import org.indexops.db.StoreException;

/** Folders that only their owner can enter. */
final class PrivateFolders {
  private static final Set<PosixFilePermission> OWNER_ONLY =
      PosixFilePermissions.fromString("rwx------");

  private PrivateFolders() {}

  static Path create(Path folder) throws IOException {
    Files.createDirectories(requireNonNull(folder.getParent()));
    Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(OWNER_ONLY));
    return Files.setPosixFilePermissions(folder, OWNER_ONLY);
  }

  /** This user's part of the temporary folder. Programs run from it, so nobody else may own it. */
  static Path temporary() throws IOException {
    Path probe = Files.createTempFile("indexops", null);
    UserPrincipal user = Files.getOwner(probe);
    Files.delete(probe);
    Path folder = probe.toAbsolutePath().resolveSibling("indexops-postgres-" + user.getName());
    Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(OWNER_ONLY));
    if (!Files.getOwner(folder, LinkOption.NOFOLLOW_LINKS).equals(user)) {
      throw new StoreException(
          "%s belongs to another user. Remove it, or set java.io.tmpdir to another folder."
              .formatted(folder));
    }
    return create(folder);
  }
}
