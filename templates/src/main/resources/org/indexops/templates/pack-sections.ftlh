<#list pack.sections as section>
<section>
  <h2>${section.title}</h2>
  <#list section.paragraphs as paragraph><p>${paragraph}</p></#list>
  <#if section.rows?has_content>
  <table>
    <thead><tr><#list section.columns as column><th scope="col" class="${column.kind?lower_case}">${column.heading}</th></#list></tr></thead>
    <tbody>
    <#list section.rows as row>
      <tr><#list row as cell><td class="${section.columns[cell?index].kind?lower_case}">${cell}</td></#list></tr>
    </#list>
    </tbody>
  </table>
  <#elseif section.columns?has_content>
  <p class="none">None.</p>
  </#if>
</section>
</#list>
