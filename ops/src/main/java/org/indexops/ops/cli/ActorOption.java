package org.indexops.ops.cli;

import picocli.CommandLine.Option;

/** Who is acting, for the audit trail. */
public final class ActorOption {
  @Option(names = "--as", paramLabel = "NAME", description = "Your name. Default: your login.")
  private String name = System.getProperty("user.name");

  String name() {
    return name;
  }
}
