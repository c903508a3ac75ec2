<@ui.layout chart=true>
<#if body.last??>
<div class="figures">
  <dl>
    <div><dt>${body.variant}, in ${body.last.currency}</dt><dd><@ui.level body.level body.last.decimals!3/></dd></div>
    <div><dt>Last close</dt><dd>${body.last.date}</dd></div>
  </dl>
</div>
<#if body.carried?has_content>
<p class="note waiting">The close of ${body.last.date} carried forward ${body.carried?join("; ")}.</p>
</#if>
<div class="chart" role="img" aria-label="The levels since the base date. The Levels tab has the figures." data-levels="${body.chart}" data-names="${body.variant}"></div>
<#else>
<p class="empty">It has no level yet.</p>
</#if>
<p class="aside">It follows the ${body.variant?lower_case} level of <@ui.anchor body.parent/>, ${body.rule}. It has no constituents of its own: see those of <@ui.anchor body.members/>.</p>
<@ui.tabs/>
</@ui.layout>
