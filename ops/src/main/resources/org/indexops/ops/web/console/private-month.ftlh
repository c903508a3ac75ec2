<@ui.layout>
<form class="toolbar">
  <label><span>Series</span><select name="segment"><#list body.series as name><option<#if name == body.segment> selected</#if>>${name}</option></#list></select></label>
  <label><span>A day of the month</span><input type="date" name="date" value="${body.date}"></label>
  <label><span>Publication</span><input type="text" name="quarter" value="${body.quarter}" placeholder="Latest" title="A quarter, such as 2027-Q1"></label>
  <button>Explain</button>
</form>
<@ui.error body.error!""/>
<#if body.history??>
<ul class="facts"><#list body.sentences as sentence><li><span>${sentence}</span></li></#list></ul>
<h2>In each publication that changed it</h2>
<@ui.rows body.history/>
<p class="aside">The parts of single assets and portfolios are confidential, so only published figures are shown.</p>
</#if>
</@ui.layout>
