${provider}: ${notice.family.name}, change of parameters
