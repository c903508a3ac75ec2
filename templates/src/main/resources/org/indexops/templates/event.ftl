<#assign reweighting = notice.type == "reweighting">
<@page.document title="${reweighting?then(notice.family.name, notice.security.name)} ${notice.type}, ${notice.stage}" about=notice.family.name>
  <@page.paragraph>
    <#if notice.stage == "cancelled">
      The event below is cancelled. The changes that were announced for it will not be made.
    <#elseif notice.stage == "implemented">
      The event below has taken place, with the effect shown.
    <#else>
      <#if notice.stage == "amended">This notice replaces the earlier ones for the event below.</#if>
      <#if notice.status == "confirmed">
        ${provider} confirms the event for the date given.
      <#elseif notice.status == "expected">
        ${provider} expects the event on the date given. It is implemented only once it is confirmed.
      <#else>
        The date or the terms of the event are not yet certain. Another announcement will follow.
      </#if>
    </#if>
  </@page.paragraph>
  <#if notice.late>
    <@page.paragraph>This announcement is late: it gives less than the usual notice.</@page.paragraph>
  </#if>
  <#assign rows = [
      ["Event", "${notice.id} (${notice.type})"]] + reweighting?then([], [
      ["Security", "${notice.security.name} (${notice.security.id}), ${notice.security.country.name}"]]) + [
      ["Status", notice.status], ["Announcement", notice.announce],
      ["Date", notice.effective!"not yet known"]]>
  <#if notice.terms?has_content><#assign rows += [[reweighting?then("Target weights, which hold exactly after that close", "Terms"), notice.terms]]></#if>
  <#if notice.usdMillions??>
    <#assign rows += [["Float cap affected", "about USD ${notice.usdMillions?string('#,##0.##')} million"]]>
  </#if>
  <#if notice.countryShare??>
    <#assign rows += [["Share of its country", notice.countryShare?string("0.00%")]]>
  </#if>
  <@page.facts rows=rows/>
  <#if notice.effect?has_content>
    <@page.paragraph>
      <#if notice.stage != "implemented">Taken alone, on today's holdings:</#if> ${notice.effect}.
    </@page.paragraph>
  </#if>
</@page.document>
