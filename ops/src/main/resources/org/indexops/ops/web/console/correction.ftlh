<#assign sheet = body.sheet>
<@ui.layout badge=body.line.state>
<#if sheet.waitingFor??><p class="note wait">Waits for ${sheet.waitingFor}.</p></#if>
<#if sheet.decided??><p class="note good">${sheet.decided.actor} decided ${(sheet.decided.choice == "restate")?then("to restate", "not to restate")}: ${sheet.decided.reason}</p></#if>
<#if body.unknownSender??><p class="note wait">${body.unknownSender}</p></#if>
<#if body.inputs?has_content>
<ul class="facts">
  <#list body.inputs as input>
  <li><b>${input.securityId!input.id}<#if input.date??>, ${input.date}</#if></b> ${input.field?cap_first} was ${input.was!"not given"}, and is ${input.now!"not given"} (${input.file}, line ${input.line?c})</li>
  </#list>
  <#if body.more><li>More are under What was corrected.</li></#if>
</ul>
</#if>
<div class="figures">
  <dl>
    <div><dt>Reaches back to</dt><dd>${sheet.firstDay}</dd></div>
    <#if sheet.measured??><div><dt>Measured up to</dt><dd>${sheet.measured.lastDay}</dd></div></#if>
    <#if body.line.basisPoints??><div><dt>Largest effect</dt><dd>${body.line.basisPoints?string("+,##0.00;-,##0.00")} bp</dd></div></#if>
    <#if body.line.proposal??><div><dt>Proposal</dt><dd>${body.line.proposal?replace("_", " ")?cap_first}</dd></div></#if>
  </dl>
  <a href="${body.audit}">Its entries in the audit trail</a>
</div>
<#if sheet.measured??>
<p>${sheet.measured.grounds}</p>
<#list sheet.measured.wildMoves as move><p class="note bad">This would have held a close: ${move}.</p></#list>
<#else>
<p class="aside">It is not measured yet.</p>
</#if>
<@ui.tabs/>
</@ui.layout>
