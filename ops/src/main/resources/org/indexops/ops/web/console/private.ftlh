<@ui.layout chart=true>
<#if body.frozen??><p class="note"><strong>Frozen history.</strong> ${body.frozen}</p></#if>
<#if body.stage??><p class="note wait">${body.stage}</p></#if>
<#if body.last??>
<div class="figures">
  <dl>
    <div><dt>Level</dt><dd><@ui.level body.last.level body.last.decimals!3/></dd></div>
    <#if body.last.totalReturn??><div><dt>The month's return</dt><dd>${body.last.totalReturn?string("0.00")}%</dd></div></#if>
    <#if body.last.quarterlyReturn??><div><dt>Quarter</dt><dd>${body.last.quarterlyReturn?string("0.00")}%</dd></div></#if>
    <#if body.last.annualReturn??><div><dt>12 months</dt><dd>${body.last.annualReturn?string("0.00")}%</dd></div></#if>
    <div><dt>Last month published</dt><dd>${body.last.monthEnd}</dd></div>
  </dl>
</div>
<div class="chart" role="img" aria-label="The published total return level. The Returns tab has the figures." data-levels="${body.chart}" data-names="Total return"></div>
<#else>
<p class="empty">No level is published yet.</p>
</#if>
<@ui.tabs/>
<#if page.tabs.current == "freeze-reviews"><#list body.estimates as estimate><p class="note">${estimate}</p></#list></#if>
</@ui.layout>
