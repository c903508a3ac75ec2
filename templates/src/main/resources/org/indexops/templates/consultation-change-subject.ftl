<#assign topic = (notice.country??)?then("the status of " + notice.country.name, "freezing the history")>
${provider}: ${notice.family.name}, consultation on ${topic} ${notice.withdrawn?then("withdrawn", "amended")}
