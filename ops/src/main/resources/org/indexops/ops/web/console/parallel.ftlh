<#macro fields>
  <label><span>Index</span><input name="index" list="indexes" value="${body.asked.index}" required></label>
  <label><span>From</span><input type="date" name="from" value="${body.asked.from}"></label>
  <label><span>To</span><input type="date" name="to" value="${body.asked.to}"></label>
  <label><span>Tolerance, bp</span><input type="text" inputmode="decimal" name="tolerance" value="${body.asked.tolerance}"></label>
</#macro>
<@ui.layout>
<datalist id="indexes"><#list body.indexes as index><option value="${index}"></#list></datalist>
<#if body.refusal??><p class="note bad" role="alert">${body.refusal}</p></#if>
<#if body.compared??><p class="note ${body.compared.report.agrees?then("good", "bad")}" role="status">${body.compared.report.verdict}</p></#if>
<h2>Loaded figures</h2>
<#list body.runs>
<ul class="facts">
<#items as run>
  <li><b><a href="${run.compare}">${run.index}</a></b>
  <span>A difference over ${run.tolerance} ${run.holds?then("holds the close, which also waits for their level", "raises an alert")}. <a href="${run.change}" aria-label="Change the setting of ${run.index}">Change</a></span></li>
</#items>
</ul>
<form class="toolbar" action="/parallel" aria-label="Compare loaded figures"><@fields/><button>Compare</button></form>
<#else>
<p class="empty">None. Put their files in the inbox as parallel_levels.csv and parallel_constituents.csv, and a break raises an alert. It can <a href="/decisions/parallel/set?back=%2Fparallel">hold publication</a> instead.</p>
</#list>
<h2>Other files</h2>
<@ui.form "/parallel" "" true>
<div class="toolbar"><@fields/></div>
<div class="upload">
  <label><b>Their levels or constituents</b>
    <small>Add a feeds.yaml if their headings are not ours. Nothing is stored.</small>
    <input type="file" name="files" multiple required></label>
  <button>Compare files</button>
</div>
</@ui.form>
<#if body.compared??>
<#list body.compared.warnings as warning><p class="note wait">${warning}</p></#list>
<#list body.compared.report.sections as section>
<h2>${section.title}</h2>
<#list section.paragraphs as paragraph><p>${paragraph}</p></#list>
<#list section.rows>
<div class="scroll" tabindex="0" role="region" aria-label="${section.title}">
<table>
<thead><tr><#list section.columns as column><th scope="col"<#if column.kind == "NUMBER"> class="num"</#if>>${column.heading}</th></#list></tr></thead>
<tbody>
<#items as row>
<tr><#list row as cell><#assign column = section.columns[cell?index]><td<#if column.kind == "NUMBER"> class="num"</#if>><#if column.heading == "Status" && cell == "break"><span class="badge bad">Break</span><#else>${cell}</#if></td></#list></tr>
</#items>
</tbody>
</table>
</div>
</#list>
</#list>
</#if>
</@ui.layout>
