${provider}: ${notice.family.name}, ${notice.period?string("MMMM yyyy")} GICS changes, ${notice.round.label} announcement
