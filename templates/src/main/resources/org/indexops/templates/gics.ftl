<#function named indexes><#return indexes?map(index -> index.name)?join(", ", "no index")></#function>
<#assign month = notice.period?string("MMMM yyyy")>
<@page.document title="${month} GICS changes, ${notice.round.label} announcement" about=notice.family.name>
  <@page.paragraph>
    <#if notice.changes?has_content>
      ${provider} announces the changes of industry classification below. They take effect as of the
      close of ${notice.implement}.
    <#else>
      There are no GICS changes to announce for ${notice.family.name}.
    </#if>
    <#if notice.round.label == "first">
      A second announcement for ${month} follows, and may add changes.
    <#else>
      This is the last scheduled announcement for ${month}, and it lists all its changes.
    </#if>
  </@page.paragraph>
  <@page.facts rows=[["Announcement", notice.announce], ["Effective as of the close of", notice.implement]]/>
  <#if notice.changes?has_content>
    <@page.table title="Changes"
        columns=["Security", "Id", "Country", "Old code", "New code", "First announced", "Leaves", "Joins"]
        rows=notice.changes?map(change -> [
            change.security.name, change.security.id, change.security.country.code,
            change.oldCode, change.newCode, change.firstAnnounced?string("yyyy-MM-dd"),
            named(change.leaves), named(change.joins)])/>
    <#assign later = notice.changes?filter(change -> change.eligible?has_content)>
    <#if later?has_content>
      <@page.table title="Eligible, and considered at a later review" columns=["Security", "Id", "For"]
          rows=later?map(change -> [change.security.name, change.security.id, named(change.eligible)])/>
    </#if>
  </#if>
</@page.document>
