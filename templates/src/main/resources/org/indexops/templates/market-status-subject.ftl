${provider}: ${notice.family.name}, ${(notice.reclassified??)?then("conclusion", "consultation")} on the status of ${notice.country.name}
