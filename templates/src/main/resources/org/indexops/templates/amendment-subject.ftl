${provider}: ${notice.family.name}, ${notice.period?string("MMMM yyyy")} ${(notice.amends == "gics")?then("GICS changes", "index review")}, amendment ${notice.number}
