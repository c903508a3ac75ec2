<#assign names = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"]>
<@ui.layout>
<#if body.months?size == 1>
<ol class="month">
  <#list names as name><li class="name" aria-hidden="true">${name}</li></#list>
  <#list body.months[0].days as day>
  <#if day?is_first><#list 1..<day.column as gap><li class="gap" aria-hidden="true"></li></#list></#if>
  <li class="day<#if day.column gt 5> weekend</#if><#if day.today> today</#if><#if !day.marks?has_content && !day.holidays?has_content> free</#if>">
    <time datetime="${day.date}"><span>${names[day.column - 1]} </span>${day.number}</time>
    <#list day.marks as mark>
    <p class="mark ${mark.kind}"><b>${mark.text}<#if mark.done> <span title="Done">✓</span></#if></b>
      <#list mark.families as link><@ui.anchor link/><#sep>, </#list></p>
    </#list>
    <#list day.holidays><p class="holidays">Holiday: <#items as holiday><abbr title="${holiday.what}">${holiday.country}</abbr><#sep> </#items></p></#list>
  </li>
  <#if day?is_last><#list day.column..<7 as gap><li class="gap" aria-hidden="true"></li></#list></#if>
  </#list>
</ol>
<#else>
<div class="year">
<#list body.months as month>
  <section>
    <h2><a href="${month.href}">${month.name?keep_before(" ")}</a></h2>
    <ol>
      <#list names as name><li class="name" aria-hidden="true">${name[0]}</li></#list>
      <#list 1..<month.days[0].column as gap><li aria-hidden="true"></li></#list>
      <#list month.days as day>
      <li class="<#if day.column gt 5>weekend</#if><#if day.today> today</#if><#if day.holidays?has_content> holiday</#if>" title="${(day.marks?map(mark -> mark.text) + day.holidays?map(holiday -> holiday.what))?join('; ')}">
        ${day.number}<span><#list day.marks as mark><i class="dot ${mark.kind}"></i></#list></span>
      </li>
      </#list>
    </ol>
  </section>
</#list>
</div>
</#if>
<div class="paging">
  <span><i class="dot review"></i> Review</span><span><i class="dot gics"></i> GICS</span>
  <span><i class="dot private_quarter"></i> Private index</span><span><i class="dot closure"></i> Closure or postponement</span>
  <#if body.months?size gt 1><span><u>Underlined</u>: a market's holiday</span></#if>
  <a class="end" href="${body.csv}" download>Download CSV</a>
</div>
</@ui.layout>
