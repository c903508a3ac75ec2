package org.indexops.db.embedded;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.testcontainers.DockerClientFactory;

/** Finds out whether Docker runs on this machine. {@code root} is that of the file system. */
record LocalDocker(Map<String, String> environment, Path root, Path home) {
  static LocalDocker ofThisMachine() {
    return new LocalDocker(System.getenv(), Path.of("/"), Path.of(System.getProperty("user.home")));
  }

  boolean answers() {
    return isSetUp() && testcontainersReachesIt();
  }

  /** Opens no connection, so that a machine without Docker loses no time in looking for it. */
  boolean isSetUp() {
    String runtime = environment.getOrDefault("XDG_RUNTIME_DIR", "run");
    return !environment.getOrDefault("DOCKER_HOST", "").isBlank()
        || Stream.of(
                root.resolve("var/run/docker.sock"),
                root.resolve(runtime).resolve("docker.sock"),
                home.resolve(".docker/run/docker.sock"),
                home.resolve(".docker/desktop/docker.sock"),
                home.resolve(".testcontainers.properties"))
            .anyMatch(Files::exists);
  }

  private static boolean testcontainersReachesIt() {
    DockerClientFactory docker = DockerClientFactory.instance();
    try {
      // Ports are published on the engine's loopback, which only its own machine can reach.
      return InetAddress.getByName(docker.dockerHostIpAddress()).isLoopbackAddress()
          && docker.isDockerAvailable();
    } catch (IllegalStateException | UnknownHostException e) {
      return false;
    }
  }
}
