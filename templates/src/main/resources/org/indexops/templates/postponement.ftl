<#assign confirmed = notice.implement??>
<#assign review = notice.period?string("MMMM yyyy") + " review">
<@page.document about=notice.family.name
    title="Review changes in ${notice.country.name} ${notice.withdrawn?then('not postponed', confirmed?then('confirmed', 'postponed'))}">
  <@page.paragraph>
    <#if notice.withdrawn>
      The postponement in ${notice.country.name} is withdrawn. The changes below take effect with
      the rest of the ${review}, as of the close of ${notice.implement}.
    <#else>
      ${notice.standardAlone?then("Some", "The")} changes of the ${review} to securities listed in ${notice.country.name} are
      postponed, because of a disruption to trading there on ${notice.closedOn}.
      <#if confirmed>
        ${provider} confirms that the changes below take effect as of the close of ${notice.implement}.
        <#if "${notice.announce}" != "${notice.implement}">
          If the market cannot provide closing prices by then, a further notice will follow.
        </#if>
      <#else>
        The changes below wait. ${provider} will confirm the new date in a
        further notice.
      </#if>
      <#if notice.standardAlone>
        Its changes that are not listed below do not wait for it.
      </#if>
      Changes in open markets, corporate events and month-end GICS changes keep their dates.
      <#list notice.capped as index>
        ${index.name} is capped at both closes.
      </#list>
    </#if>
  </@page.paragraph>
  <@page.facts rows=[
      ["Announcement", notice.announce],
      ["Planned for the close of", notice.closedOn],
      ["Effective as of the close of", notice.implement!"To be confirmed"]]/>
  <#list notice.indexes as waiting>
    <@page.heading index=waiting.index/>
    <#if waiting.changes?has_content>
      <@page.table title=notice.withdrawn?then("Changes", "Postponed changes") columns=["Security", "Id", "Change"]
          rows=waiting.changes?map(line -> [line.security.name, line.security.id, line.kind.label])/>
    <#else>
      <@page.paragraph>
        This index has no changes in ${notice.country.name}.
      </@page.paragraph>
    </#if>
  </#list>
  <#if notice.earlyInclusions?has_content>
    <@page.table title="Early inclusions that take effect with these changes" columns=["Security", "Id"]
        rows=notice.earlyInclusions?map(security -> [security.name, security.id])/>
  </#if>
</@page.document>
