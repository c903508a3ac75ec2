<@ui.layout>
<#if body.unexplained><@ui.error "The contributions do not add up to the published move. Run indexops audit replicate."/></#if>
<div class="narrow"><@ui.rows body.figures/></div>
<@ui.tabs>
  <@ui.rows body.rates "Every price is in US dollars."/>
  <#if body.rates.rows?has_content><p class="aside">In units per US dollar.</p></#if>
</@ui.tabs>
</@ui.layout>
