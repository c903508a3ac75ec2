${provider}: ${notice.family.name}, ${notice.quarter} valuations outstanding for ${notice.portfolio}
