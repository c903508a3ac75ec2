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
      This is the last scheduled announcement for ${month}.
    </#if>
  </@page.paragraph>
  <@page.facts rows=[["Announcement", notice.announce], ["Effective as of the close of", notice.implement]]/>
  <#if notice.changes?has_content>
    <@page.table title="Changes"
        columns=["Security", "Id", "Country", "Old code", "New code", "First announced", "Leaves"]
        rows=notice.changes?map(change -> [
            change.security.name, change.security.id, change.security.country.code,
            change.oldCode, change.newCode, change.firstAnnounced?string("yyyy-MM-dd"),
            change.leaves?map(index -> index.name)?join(", ", "no index")])/>
    <@page.paragraph>
      A security whose new code makes it eligible for an index is considered at a later review.
    </@page.paragraph>
  </#if>
</@page.document>
