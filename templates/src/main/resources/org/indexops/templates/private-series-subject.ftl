${provider}: ${notice.family.name}, ${notice.quarter} ${notice.kind.label}
