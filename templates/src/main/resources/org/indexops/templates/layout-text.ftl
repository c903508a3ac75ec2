<#function line length character><#return ""?right_pad(length, character)></#function>

<#macro document title about>
${provider}
${about}: ${title}
${line(76, "=")}
<#nested>
<#if identified?has_content>
<@table title="Identifiers" columns=["Index", "Id", "ISIN", "Ticker"]
    rows=identified?map(index -> [index.name, index.id, index.isin!"-", index.ticker!"-"])/>
</#if>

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
<#-- Formatted once, since joined sequences are slow to index and a table may have 10,000 rows. -->
<#local body = ([columns] + rows + totals?has_content?then([totals], []))?map(row -> row?map(cell -> cell?string))>
<#local widths = (0..<columns?size)?map(i -> body?map(row -> row[i]?length)?max)>
<#local figures = (0..<columns?size)?map(i -> right?seq_contains(i))>

${title}

<#list [body[0], widths?map(width -> line(width, "-"))] + body[1..] as row><#list row as cell><#--
--><#if figures[cell?index]>${cell?left_pad(widths[cell?index])}<#--
--><#elseif cell?has_next>${cell?right_pad(widths[cell?index])}<#else>${cell}</#if><#sep>  </#list>
</#list>
</#macro>
