<#-- How a GIMI review sized each market. -->
<#macro markets panels csv>
<div class="toolbar">
  <span class="aside">Sizes are company full caps in USD millions, at the cut-off. Each chart shows the float cap that companies
    from a size up cover. A cutoff is an upright line, and its range the foot.</span>
  <a class="end" href="${csv}" download>Download CSV</a>
</div>
<#if panels?size gt 1><nav class="switch places" aria-label="Markets"><#list panels as panel><a href="#${panel.anchor}">${panel.name}</a></#list></nav></#if>
<#list panels as panel>
<section class="sizing" id="${panel.anchor}">
  <h2>${panel.name} <small>minimum size ${panel.minimumSize}</small></h2>
  <div class="scroll" tabindex="0">
    <table>
      <thead><tr>
        <th scope="col">Segment</th>
        <#list ["Reference", "Range", "Companies before", "After", "Cutoff", "Coverage"] as heading><th scope="col" class="num">${heading}</th></#list>
      </tr></thead>
      <#list panel.rows as row>
      <tbody>
        <tr>
          <th scope="rowgroup" rowspan="2">${row.segment}</th>
          <#list [row.reference, row.range, row.before, row.after, row.cutoff, row.coverage] as figure><td class="num">${figure}</td></#list>
        </tr>
        <tr><td colspan="6" class="prose aside">${row.basis}</td></tr>
      </tbody>
      </#list>
    </table>
  </div>
  <#if panel.chart??>${panel.chart?no_esc}</#if>
</section>
</#list>
</#macro>
