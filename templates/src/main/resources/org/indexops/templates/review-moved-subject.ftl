${provider}: ${notice.family.name}, ${notice.period?string("MMMM yyyy")} review moved to ${notice.implement?string("d MMMM yyyy")}
