<#macro bars title shares>
<section>
<h2>${title}</h2>
<div class="bars" tabindex="0"><table>
<#list shares as share>
  <tr><th scope="row">${share.name}</th>
  <td class="bar"><svg aria-hidden="true"><rect height="100%" width="${(shares[0].weight gt 0)?then(100 * share.weight / shares[0].weight, 0)?c}%"/></svg></td>
  <td class="num">${share.weight?string("0.0%")}</td></tr>
</#list>
</table></div>
</section>
</#macro>
<@ui.layout chart=true>
<#if body.last??>
<div class="figures">
  <dl>
    <div><dt>Price</dt><dd><@ui.level body.last.price body.last.decimals!3/></dd></div>
    <div><dt>Gross</dt><dd><@ui.level body.last.gross body.last.decimals!3/></dd></div>
    <div><dt>Net</dt><dd><@ui.level body.last.net body.last.decimals!3/></dd></div>
    <div><dt>Last close</dt><dd>${body.last.date}</dd></div>
  </dl>
  <nav class="switch" aria-label="Currency"><#list body.currencies as link><@ui.anchor link/></#list></nav>
</div>
<#if body.carried?has_content>
<p class="note waiting">The close of ${body.day} carried forward ${body.carried?join("; ")}. The Constituents tab has each date.</p>
</#if>
<div class="columns three">
  <div class="chart" role="img" aria-label="The levels since the base date. The Levels tab has the figures." data-levels="${body.chart}" data-names="Price,Gross,Net"></div>
  <@bars "Sectors" body.sectors/>
  <@bars "Countries" body.countries/>
</div>
<p class="aside">${body.constituents} constituents after the close of ${body.day}<#if body.carriedFrom??>, calculated on from those stored for ${body.carriedFrom}</#if>.</p>
<#else>
<p class="empty">It has no level yet.</p>
</#if>
<@ui.tabs/>
</@ui.layout>
