<#macro because reason>${reason.text} <small>Rule ${reason.rule?replace("_", " ")}<#if reason.figure??>, figure ${ui.figure(reason.figure)}</#if><#if reason.threshold??>, threshold ${ui.figure(reason.threshold)}</#if></small></#macro>
<#macro ruled ruling=""><#if ruling?is_hash><@ui.state ruling.verdict/> <@because ruling.reason/><#else>It made no decision about this security.</#if></#macro>
<#macro worked ruling=""><#if ruling?is_hash && ruling.workings??>
  <#list ruling.workings.screens as screen><li><b>Screen ${screen.field}</b><span>${screen.figure!"Missing"} ${screen.passed?then("passes", "fails")}: ${screen.bound}</span></li></#list>
  <#if ruling.workings.rank??><li><b>Rank</b><span>${ruling.workings.rank.place} by ${ruling.workings.rank.field}, which is ${ui.figure(ruling.workings.rank.figure)}</span></li></#if>
  <#list ruling.workings.weights as step><li><b>${step?is_first?then("Weight", "With")} ${step.stage}</b><span>${step.weight?string("0.0000%")} <small>At the close of ${ruling.weightedOn}</small></span></li></#list>
</#if></#macro>
<@ui.layout>
<form class="toolbar"><label><span>After the close of</span><input type="date" name="date" value="${ui.typed("date", body.date)}" required></label><button>Show</button></form>
<#list body.indexes as one>
<h2><#if !one?is_first>Its parent, </#if>${one.index} <@ui.state (one.held??)?then("in", "out")/></h2>
<ul class="facts">
  <#if one.held??>
  <li><b>Holding</b><span>${one.held.weight?string("0.000%")} of the index: ${one.held.shares?string(",##0")} shares, FIF ${one.held.fif?string("0.00##")}, capping factor ${one.held.cappingFactor?string("0.0000")}</span></li>
  </#if>
  <#if one.lastMove??>
  <li><b>${(one.lastMove.kind == "add")?then("Added", "Deleted")} ${one.lastMove.effective}</b><span><@because one.lastMove.reason/></span></li>
  <#else>
  <li><b>Base date ${one.baseDate}</b><span><#if one.held??>It was taken when the index was built, and has not been deleted since.<#else>It was not taken when the index was built, and has not been added since.</#if></span></li>
  </#if>
  <#if one.first??>
  <li><b>First selection</b><span><@ruled one.first/></span></li>
  <@worked one.first/>
  </#if>
  <#if one.review??>
  <li><b>Review ${one.review.period}</b><span><@ruled one.review.ruling/></span></li>
  <@worked one.review.ruling/>
  <#list one.review.overrides as made><li><b>Amended by ${made.actor}</b><span>${made.action?replace("_", " ")?cap_first}<#if made.fif??> ${made.fif?string("0.00##")}</#if>: ${made.reason}</span></li></#list>
  <#if one.review.overrides?has_content><li><b>By the rules alone</b><span><@ruled one.review.withoutOverrides/></span></li></#if>
  <#list one.review.signatures?filter(signed -> signed.act == "approve") as signed><li><b>Approved by ${signed.actor}</b><span>Version ${signed.version}: ${signed.reason}</span></li></#list>
  </#if>
  <#list one.inputs as input>
  <li><b>Input</b><span>${input.fact} <small>${input.source.file}<#if input.source.line gt 0>, line ${input.source.line?c}</#if>, batch ${input.source.batch?c}</small></span></li>
  </#list>
</ul>
</#list>
</@ui.layout>
