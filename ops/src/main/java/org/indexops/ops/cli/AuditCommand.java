package org.indexops.ops.cli;

import picocli.CommandLine.Command;

/** {@code indexops audit}. */
@Command(
    name = "audit",
    description = "Works on the audit trail.",
    subcommands = {AuditVerifyCommand.class})
public final class AuditCommand {}
