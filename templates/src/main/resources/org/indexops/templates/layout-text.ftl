<#function line length character><#return ""?right_pad(length, character)></#function>

<#macro document title about>
${provider}
${about}: ${title}
${line(76, "=")}
<#nested>

${line(76, "-")}
<@wrapped>Issued by ${provider}. This notice is for information and is not investment advice.</@wrapped>
<#if trailHead?has_content>
Audit trail head:
${trailHead}
</#if>
</#macro>

<#macro heading index>
<#local title = index.name + (index.id == index.name)?then("", " (${index.id})")>


${title}
${line(title?length, "=")}
</#macro>

<#macro paragraph>

<@wrapped><#nested></@wrapped>
</#macro>

<#macro wrapped>
<#local words><#nested></#local>
${words?replace(r"\s+", " ", "r")?trim?replace("(.{1,76})(?: |$)", "$1\n", "r")}<#rt>
</#macro>

<#macro facts rows>
<#local width = rows?map(row -> row[0]?length)?max>

<#list rows as row>
${(row[0] + ":")?right_pad(width + 3)}${row[1]}
</#list>
</#macro>

<#-- right lists the columns, counted from 0, that hold figures. -->
<#macro table title columns rows right=[] totals=[]>
<#local body = rows + totals?has_content?then([totals], [])>
<#local widths = (0..<columns?size)?map(i -> ([columns] + body)?map(row -> row[i]?string?length)?max)>

${title}

<#list [columns, widths?map(width -> line(width, "-"))] + body as row>
<#list row as cell>
<#if right?seq_contains(cell?index)>${cell?string?left_pad(widths[cell?index])}<#t>
<#elseif cell?has_next>${cell?string?right_pad(widths[cell?index])}<#t>
<#else>${cell}<#t>
</#if>
${cell?has_next?then("  ", "\n")}<#t>
</#list>
</#list>
</#macro>
