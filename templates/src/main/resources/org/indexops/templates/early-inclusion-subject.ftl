${provider}: ${notice.family.name}, early inclusion of ${notice.listings?map(listing -> listing.security.name)?join(", ")}
