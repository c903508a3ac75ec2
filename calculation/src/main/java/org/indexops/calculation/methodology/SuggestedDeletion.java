package org.indexops.calculation.methodology;

import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.security.SecurityId;

/**
 * A member that the rules keep, and that an operator may wish to drop. It is no part of a proposal.
 */
public record SuggestedDeletion(SecurityId security, Reason reason) {}
