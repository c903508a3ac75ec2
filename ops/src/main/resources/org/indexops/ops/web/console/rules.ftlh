<#assign held = body.held>
<@ui.layout badge=body.state>
<#if held.load.ended??>
<p class="note ${(body.state == "approved")?then("good", "wait")}">${body.state?cap_first} by ${held.load.ended.actor}: ${held.load.ended.reason}</p>
<#else>
<p class="note wait">These rows are not in force. They wait for an approver other than ${held.barred?join(" or ")}.</p>
</#if>
<#if held.unknownSender??><p class="note wait">${held.unknownSender}</p></#if>
<h2>What changes</h2>
<@ui.tabs/>
<p class="aside">Where there is no old value, no earlier row gave one, and the definition or the default holds.</p>
</@ui.layout>
