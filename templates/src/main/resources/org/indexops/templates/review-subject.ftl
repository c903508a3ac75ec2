${provider}: ${notice.family.name}, ${notice.period?string("MMMM yyyy")} index review
