${provider}: ${notice.family.name}, ${notice.restated?then("levels restated", "constituents corrected")} (correction ${notice.number})
