${provider}: ${notice.family.name}, ${notice.period?string("MMMM yyyy")} review will be a <#if notice.trigger??>light rebalancing<#else>full review</#if>
