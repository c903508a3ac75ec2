<#-- The frame of every page, and the parts that pages share. -->

<#macro head>
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${page.title} · ${frame.provider}</title>
<link rel="icon" href="/assets/icon.svg">
<#nested>
<link rel="stylesheet" href="/assets/console.css">
<script src="/assets/console.js" defer></script>
</head>
</#macro>

<#macro layout badge="" refresh=false chart=false>
<@head>
  <#if chart>
  <link rel="stylesheet" href="/assets/uplot.css">
  <script src="/assets/uplot.js" defer></script>
  <script src="/assets/chart.js" defer></script>
  </#if>
</@head>
<body<#if refresh> data-refresh</#if><#if frame.posted> data-form-page="${frame.here}"</#if>>
<a class="skip" href="#main">Skip to the page</a>
<aside>
  <a class="brand" href="/">${frame.provider}</a>
  <nav aria-label="Sections">
    <#list frame.navigation as menu>
    <div role="group" aria-label="${menu.label}"><small aria-hidden="true">${menu.label}</small><#list menu.links as link><@anchor link/></#list></div>
    </#list>
  </nav>
  <#if frame.user??>
  <div class="who">
    <a href="/account">${frame.user.name}<#if frame.user.name != frame.user.role> <small>${frame.user.role}</small></#if></a>
    <@form "/logout"><button class="quiet">Log out</button></@form>
    <small class="clock">${frame.now} UTC</small>
  </div>
  </#if>
</aside>
<main id="main">
  <#if frame.rehearsal>
  <div class="rehearsal">
    <span><b>Rehearsal.</b> It is ${frame.now} UTC.<#if frame.nextStep??> Next: ${frame.nextStep}</#if></span>
    <#if frame.nextStep??>
    <@form "/clock/advance"><input type="hidden" name="back" value="${frame.here}"><button>Advance to the next step</button></@form>
    </#if>
  </div>
  </#if>
  <header>
    <div>
      <h1>${page.title}</h1>
      <#if page.lead?has_content><p>${page.lead}<#if badge?has_content> <@state badge/></#if></p></#if>
    </div>
    <@buttons page.actions/>
  </header>
  <#if frame.note??><p class="note good" role="status">${frame.note}</p></#if>
  <#if frame.mistake??><@error frame.mistake.message/></#if>
  <#nested>
</main>
</body>
</html>
</#macro>

<#-- What was typed into a box of the form that has just been refused. -->
<#function typed name otherwise="">
  <#list (frame.mistake.typed)![] as box><#if box.name == name><#return box.value></#if></#list>
  <#return otherwise>
</#function>

<#-- A measure of any size, from a ratio to a market capitalization. -->
<#function figure value>
  <#return value?string((value?abs gte 1000000)?then(",##0", (value?abs gte 1000)?then(",##0.##", "0.######")))>
</#function>

<#macro anchor link><a href="${link.href}"<#if link.marked> aria-current="page"</#if>>${link.label}</a></#macro>

<#macro buttons links>
<#list links><div class="actions"><#items as link><a class="button<#if link.marked> main</#if>" href="${link.href}">${link.label}</a></#items></div></#list>
</#macro>

<#macro state code><span class="badge ${code}">${code?replace("_", " ")?cap_first}</span></#macro>

<#macro error text=""><#if text?has_content><p class="note bad" role="alert">${text}</p></#if></#macro>

<#macro form action class="" upload=false>
<form method="post" action="${action}" class="${class}"<#if upload> enctype="multipart/form-data"</#if>>
<input type="hidden" name="csrf" value="${frame.csrf}">
<#nested>
</form>
</#macro>

<#macro warnings panel>
<#list panel.items>
<h2>Open warnings <small>${panel.total}</small> <a href="/warnings">All warnings</a></h2>
<p>${panel.summary}.</p>
<ul class="matters">
<#items as warning>
  <li>
    <span class="badge<#if warning.live> wait</#if>">${warning.live?then("Live", "Backfill")}</span>
    <div><b>${warning.title}</b><p>${warning.message}</p></div>
    <div></div>
    <@buttons warning.actions/>
  </li>
</#items>
</ul>
</#list>
</#macro>

<#macro secret shown>
<div class="note good" role="status">${shown.about} It will not be shown again.
<code class="secret"<#if shown.isAddress> data-address</#if>>${shown.value}</code></div>
</#macro>

<#macro tabs>
<div id="tabs">
<#if page.tabs.links?size gt 1><nav class="tabs" aria-label="Parts of this page"><#list page.tabs.links as link><@anchor link/></#list></nav>
<#elseif page.tabs.links?has_content><h2>${page.tabs.links[0].label}</h2></#if>
<#if page.tabs.table??><@sheet page.tabs.table/><#else><#nested></#if>
</div>
</#macro>

<#macro sheet table>
<form class="toolbar" role="search" action="#tabs">
  <#list table.kept as box><input type="hidden" name="${box.name}" value="${box.value}"></#list>
  <#list table.filters as box>
  <label><#if box.type == "date"><span>${box.label}</span></#if><input type="${box.type}" name="${box.name}" value="${typed(box.name, box.value)}" placeholder="${box.label}" aria-label="${box.label}"></label>
  </#list>
  <button>Show</button>
  <a class="end" href="${table.csv}" download>Download CSV</a>
</form>
<@rows table table.filters?filter(box -> box.value?has_content)?has_content?then("Nothing matches.", "None.")/>
<div class="paging">
  <span>${table.summary}</span>
  <span class="end">${table.range}</span>
  <#if table.previous??><a class="button" rel="prev" href="${table.previous}#tabs">Previous</a></#if>
  <#if table.next??><a class="button" rel="next" href="${table.next}#tabs">Next</a></#if>
</div>
</#macro>

<#macro rows table otherwise="None.">
<#list table.rows>
<div class="scroll" tabindex="0">
<table>
<thead><tr>
  <#list table.headings as heading>
  <th scope="col" aria-sort="${heading.order}"<#if heading.numeric> class="num"</#if>><#if heading.href?has_content><a href="${heading.href}#tabs">${heading.label}</a><#else>${heading.label}</#if></th>
  </#list>
</tr></thead>
<tbody>
<#items as row>
<tr><#list row as cell><@value cell/></#list></tr>
</#items>
</tbody>
</table>
</div>
<#else>
<p class="empty">${otherwise}</p>
</#list>
</#macro>

<#macro value cell>
<#if cell.style?starts_with("badge")>
<td><span class="${cell.style}">${cell.text}</span></td>
<#elseif cell.style == "links">
<td class="links"><#list cell.links as link><a href="${link.href}">${link.text}</a><#sep> </#list></td>
<#elseif cell.style == "machine">
<td class="machine"><details><summary>${cell.text}</summary></details></td>
<#else>
<td class="${cell.style}"><#if cell.href??><a href="${cell.href}">${cell.text}</a><#else>${cell.text}</#if></td>
</#if>
</#macro>

<#macro timeline stages>
<ol class="timeline">
<#list stages as stage>
  <li class="${stage.state}">
    <b>${stage.name}<span class="unseen">: ${stage.state}</span></b>
    <span>${stage.when}</span>
    <small>${stage.owner}</small>
    <#if stage.deadline??><small>Deadline ${stage.deadline} UTC</small></#if>
  </li>
</#list>
</ol>
</#macro>

<#macro level value decimals>${value?string((decimals == 0)?then(",##0", ",##0." + ""?right_pad(decimals, "0")))}</#macro>
