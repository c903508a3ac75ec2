<#assign outcome = {"EXPECTED": "may not go ahead", "POSTPONED": "postponed", "CONFIRMED": "confirmed", "CANCELLED": "cancelled"}[notice.stage]>
<#assign changes = "The changes of the " + notice.period?string("MMMM yyyy") + " review to " + notice.security.name>
<@page.document about=notice.family.name title="Review changes to ${notice.security.name} ${outcome}">
  <@page.paragraph>
    <#if notice.stage == "EXPECTED">
      ${changes} will not be made at the close of ${notice.planned} if it is suspended then, as it is
      expected to be. A further notice will follow if they are not. If it trades, they go ahead as announced.
    <#elseif notice.stage == "POSTPONED">
      ${changes} are postponed, because it is suspended. ${provider} will confirm the new date once
      it trades again. They are cancelled if it is suspended on ${notice.limit} or later.
    <#elseif notice.stage == "CONFIRMED">
      ${changes} take effect as of the close of ${notice.implement}, since its suspension has ended.
      If it is suspended again by then, a further notice will follow.
    <#else>
      ${changes} are cancelled, because ${notice.why}.
    </#if>
  </@page.paragraph>
  <@page.facts rows=[
      ["Security", notice.security.id],
      ["Announcement", notice.announce],
      ["Planned for the close of", notice.planned],
      ["Effective as of the close of", notice.implement!(notice.stage == "CANCELLED")?then("Cancelled", "To be confirmed")]]/>
  <#if notice.changes?has_content>
    <@page.table title="Changes" columns=["Index", "Id", "Change"]
        rows=notice.changes?map(line -> [line.index.name, line.index.id, line.kind.label])/>
  </#if>
</@page.document>
