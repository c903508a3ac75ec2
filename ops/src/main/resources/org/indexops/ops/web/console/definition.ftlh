<@ui.layout badge=body.sheet.state>
<#if body.sheet.waitingFor??><p class="note wait">Waits for ${body.sheet.waitingFor}.</p></#if>
<h2>What changes<#if body.sheet.effective??> <small>from the close of ${body.sheet.effective}</small></#if></h2>
<ul class="facts"><#list body.sheet.changes as change><li>${change}</li></#list></ul>
<#if body.backtest??><p><a href="${body.backtest}">Back-test: the present definition against this one</a></p></#if>
<h2>History</h2>
<@ui.rows body.signatures "Nobody has submitted or approved it."/>
<p><a href="${body.audit}">Its entries in the audit trail</a></p>
</@ui.layout>
