<@ui.layout>
<h2>Why it is in or out</h2>
<@ui.rows body.standings/>
<#list body.unannounced>
<div class="note confidential" role="note"><b>Confidential until announced.</b> These proposals can still change. Do not pass them on.
<ul><#items as verdict><li>${verdict.indexId}, review of ${verdict.period}: <b>${verdict.verdict?replace("_", " ")}</b></li></#items></ul>
</div>
</#list>
<@ui.tabs/>
</@ui.layout>
