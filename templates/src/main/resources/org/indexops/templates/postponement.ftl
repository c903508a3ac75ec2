<#assign confirmed = notice.implement??>
<@page.document about=notice.family.name
    title="Review changes in ${notice.country.name} ${confirmed?then('confirmed', 'postponed')}">
  <@page.paragraph>
    Trading in ${notice.country.name} was disrupted on ${notice.closedOn}, the
    implementation day of the ${notice.period?string("MMMM yyyy")} review.
    <#if confirmed>
      ${provider} confirms that the changes below take effect as of the close of ${notice.implement}.
    <#else>
      The changes below wait. ${provider} will confirm the new date in a
      further notice.
    </#if>
    Changes in markets that were open are not postponed.
  </@page.paragraph>
  <@page.facts rows=[
      ["Announcement", notice.announce],
      ["Planned for the close of", notice.closedOn],
      ["Effective as of the close of", notice.implement!"To be confirmed"]]/>
  <#list notice.indexes as waiting>
    <@page.heading index=waiting.index/>
    <#if waiting.changes?has_content>
      <@page.table title="Postponed changes" columns=["Security", "Id", "Change"]
          rows=waiting.changes?map(line -> [line.security.name, line.security.id, line.kind.label])/>
    <#else>
      <@page.paragraph>
        This index has no changes in ${notice.country.name}.
      </@page.paragraph>
    </#if>
  </#list>
</@page.document>
