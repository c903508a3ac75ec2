<#macro matters title list otherwise="" class="">
<#if list?has_content || otherwise?has_content>
<h2>${title}<#if list?has_content> <small>${list?size}</small></#if></h2>
<#list list>
<ul class="matters ${class}">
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
<div class="scroll families" tabindex="0" role="region" aria-label="Families"><table>
<thead><tr>
  <#list ["Family", "Last close", "Next review", "State"] + body.insider?then(["Next deadline", "Who must act"], []) as heading><th scope="col">${heading}</th></#list>
</tr></thead>
<tbody>
<#list body.families as family>
<#list family.lines as line>
<tr<#if line.derived> class="derived"</#if>>
  <th scope="row"><@ui.anchor line.index/></th>
  <td><#if line.lastClose?has_content><time>${line.lastClose}</time><#else><span class="aside">None yet</span></#if></td>
  <#if line.next??>
  <td><@ui.anchor line.next.link/><#list line.next.dates?split(", ")><small><#items as date><span>${date}${date?has_next?then(",", "")}</span> </#items></small></#list></td>
  <td><@ui.state line.next.state/><small>${line.next.note}</small></td>
  <#else>
  <td colspan="2" class="aside">None is planned</td>
  </#if>
  <#if body.insider>
  <td><#if line.deadline??>${line.deadline.what}<small>${line.deadline.at} UTC, <#if line.deadline.missed><b class="missed">${line.deadline.when}</b><#else>${line.deadline.when}</#if></small><#else><span class="aside">None near</span></#if></td>
  <td><#list line.who as party>${party}<#sep><br><#else><span class="aside">Nobody</span></#list></td>
  </#if>
</tr>
</#list>
<#if family.folded gt 0><tr class="derived"><th scope="row" colspan="${body.insider?then(6, 4)}"><a href="/reviews">${family.folded} more with a review scheduled</a></th></tr></#if>
</#list>
</tbody>
</table></div>
<#if body.insider>
<@matters "Needs you" body.mine "Nothing needs you."/>
<@matters "Late or at risk with others" body.atRisk/>
<@matters "Waiting for others" body.others/>
</#if>
<@matters title="Closed markets and waiting changes" list=body.interruptions class="interruptions"/>
<section id="next"><h2>What comes next <small class="end"><a href="/calendar">Calendar</a></small></h2><@ui.rows body.next "Nothing is planned."/></section>
<@ui.warnings body.warnings/>
<div class="columns">
  <section><h2>Latest notices <a href="/notices">All notices</a></h2><@ui.rows body.notices/></section>
  <section><h2>Levels <a href="/indexes">All indexes</a></h2><@ui.rows body.levels "No day is closed yet."/></section>
</div>
<#if body.alerts??><section><h2>Latest alerts <small class="end"><a href="/decisions?tab=alerts">All alerts</a></small></h2><@ui.rows body.alerts/></section></#if>
</#if>
</@ui.layout>
