<@ui.layout>
<#if body.unexplained><@ui.error "These figures do not add up to the published move. Run indexops audit replicate."/></#if>
<div class="narrow"><@ui.rows body.figures/></div>
<#if body.day.overlay??>
<#assign overlay = body.day.overlay digits = "0.##########">
<h2>Formula</h2>
<p><code>${overlay.formula}</code></p>
<div class="scroll" tabindex="0"><table>
<thead><tr><th scope="col">Term</th><th scope="col">Meaning</th><th scope="col" class="num">Value</th></tr></thead>
<tbody><#list overlay.terms as term><tr><td>${term.symbol}</td><td>${term.meaning}</td><td class="num">${term.value?string(digits)}</td></tr></#list></tbody>
</table></div>
<#list overlay.hedges>
<h2>Currencies sold forward</h2>
<div class="scroll" tabindex="0"><table>
<thead><tr><th scope="col">Currency</th><#list ["w", "S(m)", "F(m)", "S(t)", "F(t)", "I(t)", "Gain"] as heading><th scope="col" class="num">${heading}</th></#list></tr></thead>
<tbody><#items as leg><tr><td>${leg.currency}</td><#list [leg.weight, leg.baseSpot, leg.baseForward, leg.spot, leg.forward, leg.oddDaysForward, leg.gain] as figure><td class="num">${figure?string(digits)}</td></#list></tr></#items></tbody>
</table></div>
<p class="aside">In units per ${body.day.currency}.</p>
</#list>
<#list overlay.inputs><h2>Inputs</h2><ul><#items as row><li>${row.fact} <small>${row.source.file}, line ${row.source.line?c}, batch ${row.source.batch?c}</small></li></#items></ul></#list>
<#else>
<@ui.tabs>
  <@ui.rows body.rates "Every price is in US dollars."/>
  <#if body.rates.rows?has_content><p class="aside">In units per US dollar.</p></#if>
</@ui.tabs>
</#if>
</@ui.layout>
