${provider}: ${notice.family.name}, definition effective ${notice.effective?string("d MMMM yyyy")}
