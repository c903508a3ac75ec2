<@ui.layout badge=body.quarter.state>
<#if body.waitingFor??><p class="note wait">Waits for ${body.waitingFor}.</p></#if>
<#if body.quarter.frozen><p class="note"><strong>Frozen history.</strong> This quarter adds its own months, and repeats the earlier ones as they were published.</p></#if>
<#list body.revealed as finding><p class="note wait"><strong>Confidentiality.</strong> ${finding}</p></#list>
<div class="figures">
  <dl>
    <div><dt>Data due</dt><dd>${body.quarter.dataDue}</dd></div>
    <div><dt>Publication</dt><dd>${body.quarter.publish}</dd></div>
    <#if body.reported??><div><dt>Portfolios reported</dt><dd>${body.reported}</dd></div></#if>
    <#if body.version gt 0><div><dt>Version</dt><dd>${body.version}</dd></div></#if>
  </dl>
</div>
<@ui.tabs>
  <#if page.tabs.current == "notices">
    <#list body.notices as notice>
    <h2>${notice.label}</h2>
    <p class="aside"><strong>Public.</strong> <#if body.quarter.state == "published">As clients received it.<#else>A preview. Clients receive it when this version is published.</#if></p>
    <iframe src="${notice.href}" title="${notice.label}" sandbox></iframe>
    <#else>
    <p class="empty">The quarter is not calculated yet, so it has no notices.</p>
    </#list>
  <#else>
    <@ui.rows body.signatures "Nobody has submitted or approved it."/>
  </#if>
</@ui.tabs>
</@ui.layout>
