<#macro matters title list otherwise="">
<#if list?has_content || otherwise?has_content>
<h2>${title}<#if list?has_content> <small>${list?size}</small></#if></h2>
<#list list>
<ul class="matters">
<#items as matter>
  <li>
    <@ui.state matter.state/>
    <div>
      <b><#if matter.href??><a href="${matter.href}">${matter.title}</a><#else>${matter.title}</#if></b>
      <p>${matter.detail}</p>
    </div>
    <div class="deadline"><#if matter.deadline??>Deadline ${matter.when}<small>${matter.deadline} UTC</small></#if></div>
    <@ui.buttons matter.actions/>
  </li>
</#items>
</ul>
<#else><p class="empty">${otherwise}</p>
</#list>
</#if>
</#macro>
<@ui.layout refresh=true>
<#if body.empty>
<p class="note">There are no indexes yet.<#if body.insider> <a href="/loads">Load indexes.yaml and its tables</a> to begin.</#if></p>
<@ui.warnings body.warnings/>
<#else>
<#if body.insider>
<@matters "Needs you" body.mine "Nothing needs you."/>
<@matters "Late or at risk with others" body.atRisk/>
<@matters "Waiting for others" body.others/>
<@ui.warnings body.warnings/>
</#if>
<div class="columns">
  <section><h2>What comes next <a href="/calendar">Calendar</a></h2><@ui.rows body.next "Nothing is planned."/></section>
  <section><h2>Levels <a href="/indexes">All indexes</a></h2><@ui.rows body.levels "No day is closed yet."/></section>
  <section><h2>Latest notices <a href="/notices">All notices</a></h2><@ui.rows body.notices/></section>
  <#if body.alerts??><section><h2>Latest alerts <a href="/decisions?tab=alerts">All alerts</a></h2><@ui.rows body.alerts/></section></#if>
</div>
</#if>
</@ui.layout>
