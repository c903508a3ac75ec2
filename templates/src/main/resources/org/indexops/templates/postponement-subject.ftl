<#assign outcome = (notice.implement??)?then("confirmed for " + notice.implement?string("d MMMM yyyy"), "postponed")>
${provider}: ${notice.family.name}, ${notice.period?string("MMMM yyyy")} review changes in ${notice.country.name} ${notice.withdrawn?then("not postponed", outcome)}
