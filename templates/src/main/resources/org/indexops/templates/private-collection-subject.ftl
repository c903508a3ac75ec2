${provider}: ${notice.family.name}, data collection for ${notice.quarter}
