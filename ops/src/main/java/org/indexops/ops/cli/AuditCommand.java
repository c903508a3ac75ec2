package org.indexops.ops.cli;

import picocli.CommandLine.Command;

/** {@code indexops audit}. */
@Command(
    name = "audit",
    description = "Verifies the audit trail, replicates results and exports records.",
    subcommands = {AuditVerifyCommand.class, AuditReplicateCommand.class, AuditExportCommand.class})
public final class AuditCommand {}
