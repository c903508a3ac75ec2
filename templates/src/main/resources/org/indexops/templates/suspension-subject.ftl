<#assign outcome = {"EXPECTED": "may not go ahead", "POSTPONED": "postponed", "CONFIRMED": "confirmed", "CANCELLED": "cancelled"}[notice.stage]>
${provider}: ${notice.family.name}, ${notice.period?string("MMMM yyyy")} review changes to ${notice.security.name} ${outcome}
