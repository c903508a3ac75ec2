${provider}: ${notice.family.name}, ${notice.quarter} results
