<@ui.layout badge=body.quarter.state>
<#if body.waitingFor??><p class="note wait">Waits for ${body.waitingFor}.</p></#if>
<#list body.revealed as finding><p class="note wait"><strong>Confidentiality.</strong> ${finding}</p></#list>
<div class="figures">
  <dl>
    <div><dt>Data due</dt><dd>${body.quarter.dataDue}</dd></div>
    <div><dt>Publication</dt><dd>${body.quarter.publish}</dd></div>
    <#if body.reported??><div><dt>Portfolios reported</dt><dd>${body.reported}</dd></div></#if>
    <#if body.version gt 0><div><dt>Version</dt><dd>${body.version}</dd></div></#if>
  </dl>
</div>
<@ui.tabs><@ui.rows body.signatures "Nobody has submitted or approved it."/></@ui.tabs>
</@ui.layout>
