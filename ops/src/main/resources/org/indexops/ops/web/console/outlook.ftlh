<#macro more count><#if (count > body.shown)><p class="aside">The first ${body.shown} of ${count?string(",##0")}. <code>indexops review preview --all</code> and the API give them all.</p></#if></#macro>
<@ui.layout>
<p class="note wait"><b>Confidential.</b> This is what the rules would decide, not a proposal. Nothing is stored.</p>
<@ui.form body.address "upload" true>
  <label><b>Data as of</b><small>Empty for the latest</small><input type="date" name="as_of" value="${body.asOf}"></label>
  <label><b>Compare with</b><small>Empty for your last preview</small><input type="date" name="since" value="${body.since}"></label>
  <label><b>Extra files</b><small>Read on top of the store, and not loaded</small><input type="file" name="files" multiple></label>
  <button class="main">Preview</button>
</@ui.form>
<@ui.error body.refusal!""/>
<#if body.faults??><@ui.rows body.faults/></#if>
<#if body.result??>
<#assign result = body.result preview = result.preview>
<h2>On the data of ${preview.asOf} <small>the cut-off is ${preview.cutOff}; batch ${preview.batch?c}<#list preview.files> with <#items as file>${file}<#sep>, </#items></#list>; turnover is one way</small></h2>
<@ui.rows result.totals/>
<#list preview.notes as note><p class="aside">${note}</p></#list>
<h2>Likely additions and deletions</h2>
<@ui.rows result.moves "No additions or deletions."/>
<@more result.moveCount/>
<div class="columns">
<section>
  <#if preview.since??>
  <h2>Changed since ${preview.since}<#if preview.files?has_content> <small>without the extra files</small></#if></h2>
  <@ui.rows result.differences "No decision has changed."/>
  <@more preview.differences?size/>
  <#else>
  <h2>Changed since the last preview</h2>
  <p class="empty">There is no earlier day to compare with.</p>
  </#if>
</section>
<section id="checklist">
  <h2>Data checklist</h2>
  <table>
  <thead><tr><th scope="col">Check</th><th scope="col">Result</th></tr></thead>
  <tbody>
  <#list preview.checklist as check>
  <tr>
    <td class="prose">
    <#if check.findings?has_content>
      <details><summary>${check.title}</summary>
      <#list check.findings[0..*body.shown] as finding><p><b>${finding.subject}</b> ${finding.text}.</p></#list>
      <@more check.findings?size/>
      </details>
    <#else>${check.title}</#if>
    </td>
    <td><#if check.findings?has_content><span class="badge waiting">${check.findings?size?string(",##0")} to check</span><#elseif check.applies><span class="badge done">Clear</span><#else><span class="badge">Not used</span></#if></td>
  </tr>
  </#list>
  </tbody>
  </table>
</section>
</div>
<h2>Nearest each threshold <small>the distance is a part of the threshold, above it or below</small></h2>
<#list result.nearest>
<div class="scroll" tabindex="0">
<table>
<thead><tr><th scope="col">Index</th><th scope="col">Threshold</th><th scope="col">Security</th><th scope="col">Name</th><th scope="col">Verdict</th><th scope="col" class="num">Distance</th><th scope="col">Reason</th></tr></thead>
<tbody>
<#items as near>
<tr><td>${near.indexId}</td><td>${near.test}</td><td>${near.securityId}</td><td>${near.name}</td><td><@ui.state near.verdict/></td><td class="num">${near.distance}</td><td class="prose">${near.reason}</td></tr>
</#items>
</tbody>
</table>
</div>
<@more preview.nearest?size/>
<#else>
<p class="empty">No decision of this review turns on a threshold.</p>
</#list>
<h2>Updates of shares and FIFs</h2>
<@ui.rows result.updates/>
<@more preview.changes?size - result.moveCount/>
</#if>
</@ui.layout>
