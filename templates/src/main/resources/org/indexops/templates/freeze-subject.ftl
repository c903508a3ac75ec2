${provider}: ${notice.family.name}, ${notice.stage.label}
