package org.indexops.db.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.fail;

import com.github.dockerjava.api.command.CreateContainerCmd;
import com.github.dockerjava.api.model.ExposedPort;
import com.github.dockerjava.api.model.HostConfig;
import com.github.dockerjava.api.model.PortBinding;
import com.github.dockerjava.api.model.Ports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.ServiceLoader;
import org.indexops.db.Database;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.testcontainers.core.CreateContainerCmdModifier;
import org.testcontainers.shaded.com.github.dockerjava.core.command.CreateContainerCmdImpl;

class ScratchDatabasesTest {
  @TempDir Path root;

  @Test
  void eitherServerHasTheSameVersionAndSortsTextAlike() {
    try (Database database = ScratchDatabases.create()) {
      assertThat(database.reader().fetchValue("show server_version"))
          .asString()
          .startsWith(ContainerDatabase.VERSION);
      assertThat(database.reader().fetchValue("select 'B' < 'a'")).isEqualTo(true);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'', true, DOCKER",
    "'', false, EMBEDDED",
    "auto, true, DOCKER",
    "docker, true, DOCKER"
  })
  void dockerIsUsedWhereItAnswers(String setting, boolean answers, ServerKind expected) {
    assertThat(ServerKind.of(setting, () -> answers)).isEqualTo(expected);
  }

  @Test
  void aForcedChoiceIsNeverReplaced() {
    assertThat(ServerKind.of("embedded", () -> fail("Docker was asked")))
        .isEqualTo(ServerKind.EMBEDDED);
    assertThatThrownBy(() -> ServerKind.of("docker", () -> false))
        .hasMessageContaining("no Docker engine answers");
    assertThatThrownBy(() -> ServerKind.of("podman", () -> true))
        .hasMessageContaining("Expected auto, docker or embedded");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"var/run/docker.sock", "run/user/7/docker.sock", "me/.docker/run/docker.sock"})
  void dockerIsOnlyAskedWhereThereIsASignOfIt(String sign) throws IOException {
    LocalDocker docker =
        new LocalDocker(
            Map.of("XDG_RUNTIME_DIR", root.resolve("run/user/7").toString()),
            root,
            root.resolve("me"));
    assertThat(docker.isSetUp()).isFalse();

    Files.createDirectories(root.resolve(sign).getParent());
    Files.createFile(root.resolve(sign));
    assertThat(docker.isSetUp()).isTrue();
  }

  @Test
  void everyContainerPublishesOnLoopbackOnly() {
    ExposedPort port = ExposedPort.tcp(5432);
    CreateContainerCmd command =
        new CreateContainerCmdImpl(sent -> fail("Nothing is sent"), null, "postgres")
            .withExposedPorts(port)
            .withHostConfig(
                new HostConfig().withPortBindings(new PortBinding(Ports.Binding.empty(), port)));

    for (CreateContainerCmdModifier each : ServiceLoader.load(CreateContainerCmdModifier.class)) {
      command = each.modify(command);
    }

    assertThat(command.getHostConfig().getPortBindings().getBindings().get(port))
        .extracting(Ports.Binding::getHostIp)
        .containsExactly("127.0.0.1");
  }
}
