<#import "markets.ftlh" as sizes>
<@ui.layout badge=body.state>
<#list body.notes as note><p class="note ${note.tone}">${note.text}</p></#list>
<#if body.waitingFor??><p class="note wait">${body.waitingFor}</p></#if>
<#if body.light><p class="note">This is a light rebalancing, in place of a full review.</p></#if>
<@ui.timeline body.timeline/>
<#if body.outlook??><p class="note">There is no proposal until the cut-off. <a href="${body.outlook}">Preview the review</a> to see its likely changes, and what is missing from its data.</p></#if>
<#if body.totals??>
<h2>Version ${body.version} <small>at the prices of ${body.pricedOn}; turnover is one way</small></h2>
<@ui.rows body.totals/>
<p class="aside">Indicative and drifting weights can still move with prices until the implementation. Target weights will hold exactly after it, unless the constituents change.</p>
</#if>
<#list body.suggestions>
<h2>Suggested deletions <small>not in the proposal unless you amend it</small></h2>
<ul>
  <#items as suggested>
  <li>${suggested.deletion.name} (${suggested.deletion.security}) from ${suggested.deletion.index}: ${suggested.deletion.reason}.
    <#list suggested.amend as link><a href="${link.href}">Drop ${suggested.deletion.security}</a></#list></li>
  </#items>
</ul>
</#list>
<@ui.tabs>
  <#if page.tabs.current == "markets">
    <@sizes.markets body.markets body.marketsCsv/>
  <#elseif page.tabs.current == "history">
    <#assign versions = body.versions>
    <@ui.rows versions.history "Nothing has happened yet."/>
    <p class="aside">An approval opens the committee pack that it was given on. <a href="${body.audit}">Its entries in the audit trail</a></p>
    <#if versions.differences??>
    <h2 id="differences">What differs between version ${versions.from} and version ${versions.to}</h2>
    <form class="toolbar" action="#differences">
      <input type="hidden" name="tab" value="history">
      <#list {"from": versions.from, "to": versions.to} as name, chosen>
      <label><span>${name?cap_first} version</span><select name="${name}"><#list versions.versions as version><option<#if version == chosen> selected</#if>>${version?c}</option></#list></select></label>
      </#list>
      <button>Compare</button>
      <a class="end" href="${versions.csv}">Download CSV</a>
    </form>
    <@ui.rows versions.differences "They change the indexes in the same way, on the same dates."/>
    <#if versions.cutShort><p class="aside">There are more. The CSV file has them all.</p></#if>
    </#if>
  <#elseif body.notice?? && body.moveNotice??>
    <p class="note wait">This review has moved. The first notice below has the date that holds.</p>
    <iframe class="short" src="${body.moveNotice}" title="The notice of the move" sandbox></iframe>
    <h2>The announcement <small>as clients received it, with the date that it has moved from</small></h2>
    <iframe src="${body.notice}" title="The notice" sandbox></iframe>
  <#elseif body.notice??>
    <p class="aside"><#if body.issued>As clients received it.<#else>A preview. Its weights will be those of the last close before the announcement.</#if></p>
    <iframe src="${body.notice}" title="The notice" sandbox></iframe>
  <#else>
    <p class="empty">This review has not been announced.</p>
  </#if>
</@ui.tabs>
</@ui.layout>
