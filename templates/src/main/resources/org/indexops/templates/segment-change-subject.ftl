${provider}: ${notice.family.name}, change of segment for ${notice.moves?map(move -> move.security.name)?join(", ")}
