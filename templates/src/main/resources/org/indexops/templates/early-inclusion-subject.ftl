${provider}: ${notice.family.name}, early inclusion of ${notice.listings?map(listing -> listing.security.name + (listing.outcome == "WITHDRAWN")?then(" (withdrawn)", ""))?join(", ")}
