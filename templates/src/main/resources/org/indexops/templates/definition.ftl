<@page.document about=notice.family.name title="Index definition, version ${notice.version}">
  <@page.paragraph>
    ${provider} has approved the definition below. The close of ${notice.effective} is the first that
    is calculated under it. No published level changes.
  </@page.paragraph>
  <@page.facts rows=[["Announcement", notice.announce], ["Effective", notice.effective]]/>
  <#list notice.changes as change>
    <@page.paragraph>${change}.</@page.paragraph>
  </#list>
</@page.document>
