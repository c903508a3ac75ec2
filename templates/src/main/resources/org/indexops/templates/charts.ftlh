<#-- Attributes alone style a chart, so that a page may forbid inline styles. -->
<#macro draw chart>
<#local layout = chart.layout>
<svg class="chart" viewBox="0 0 ${chart.width?c} ${chart.height?c}" role="img" aria-label="${chart.description}" font-size="11" fill="currentColor">
  <#list layout.marksUp as mark>
  <path d="M${layout.left?c} ${px(mark.at)}H${layout.right?c}" stroke="currentColor" stroke-opacity="0.13"/>
  <text x="${(layout.left - 6)?c}" y="${px(mark.at + 4)}" text-anchor="end" opacity="0.7">${mark.label}</text>
  </#list>
  <#list layout.marksAcross as mark>
  <path d="M${px(mark.at)} ${layout.bottom?c}v4" stroke="currentColor" stroke-opacity="0.5"/>
  <text x="${px(mark.at)}" y="${(layout.bottom + 17)?c}" text-anchor="middle" opacity="0.7">${mark.label}</text>
  </#list>
  <#list layout.traces?reverse as trace>
  <#local filled = ["AREA", "BARS"]?seq_contains("${trace.series.style}")>
  <@shape trace.series trace.path/>
  <@shape trace.series "M${px(trace.legendAt)} " + filled?then("6h20v9h-20Z", "11h20")/>
  <text x="${px(trace.legendAt + 26)}" y="15">${trace.series.label}</text>
  </#list>
</svg>
</#macro>

<#macro shape series path>
<#local style = "${series.style}">
<#if style == "BARS">
  <path d="${path}" fill="${series.colour}"/>
<#elseif style == "AREA">
  <path d="${path}" fill="${series.colour}" fill-opacity="0.16" stroke="${series.colour}" stroke-linejoin="round"/>
<#else>
  <path d="${path}" fill="none" stroke="${series.colour}" stroke-width="${(style == "LINE")?then("1.6", "1.2")}" stroke-linejoin="round"<#if style != "LINE"> stroke-dasharray="${(style == "DASHED")?then("5 2", "1.5 1.5")}"</#if>/>
</#if>
</#macro>

<#function px value><#return value?string("0.#")></#function>
