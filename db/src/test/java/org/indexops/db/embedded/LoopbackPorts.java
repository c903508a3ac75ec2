package org.indexops.db.embedded;

import com.github.dockerjava.api.command.CreateContainerCmd;
import com.github.dockerjava.api.model.PortBinding;
import com.github.dockerjava.api.model.Ports;
import java.util.stream.Stream;
import org.testcontainers.core.CreateContainerCmdModifier;

/**
 * Publishes a container's ports on loopback, where Docker would use every interface. It is
 * registered as a service, so it also covers the container with which Testcontainers cleans up.
 */
public final class LoopbackPorts implements CreateContainerCmdModifier {
  @Override
  public CreateContainerCmd modify(CreateContainerCmd command) {
    command
        .getHostConfig()
        .withPublishAllPorts(false)
        .withPortBindings(
            Stream.of(command.getExposedPorts())
                .map(port -> new PortBinding(Ports.Binding.bindIp("127.0.0.1"), port))
                .toList());
    return command;
  }
}
