${provider}: ${notice.family.name}, ${notice.restated?then("levels restated", notice.holdings?has_content?then("constituents corrected", "dividends corrected"))} (correction ${notice.number})
