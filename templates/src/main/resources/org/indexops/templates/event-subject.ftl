${provider}: ${notice.family.name}, <#if notice.type != "reweighting">${notice.security.name} </#if>${notice.type}, ${notice.stage}${notice.late?then(" (late)", "")}
