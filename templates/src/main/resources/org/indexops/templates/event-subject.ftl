${provider}: ${notice.family.name}, ${notice.security.name} ${notice.type}, ${notice.stage}${notice.late?then(" (late)", "")}
