<@ui.layout>
<#assign given = body.approval>
<#if body.withdrawal??><p class="note wait">${body.withdrawal.by} withdrew this approval at ${body.withdrawal.decidedAt} UTC: ${body.withdrawal.reason}</p></#if>
<ul class="facts">
  <li><b>What</b><span><#if body.page??><a href="${body.page}">${body.what}</a><#else>${body.what}</#if></span></li>
  <#if given.version??><li><b>Version</b><span>${given.version?c}</span></li></#if>
  <li><b>Approver</b><span>${given.actor}</span></li>
  <li><b>When</b><span>${given.at} UTC<#if frame.rehearsal> <small>On the rehearsal's clock. Written at ${given.writtenAt} UTC</small></#if></span></li>
  <li><b>Reason</b><span>${given.reason}</span></li>
  <li><b>Outcome</b><span>${body.outcome}</span></li>
  <li><b>Inputs</b><span>The files below, up to batch ${body.lastBatch?c}</span></li>
  <#if body.pack??><li><b>Committee pack</b><span><a href="${body.pack}">The pack as approved</a><br>SHA-256 <code>${given.packSha256}</code></span></li></#if>
  <li><b>Audit entry</b><span><code>${given.entry?c}:${given.hash}</code></span></li>
</ul>
<h2>Every decision about it</h2>
<@ui.rows body.decisions/>
<@ui.tabs/>
</@ui.layout>
