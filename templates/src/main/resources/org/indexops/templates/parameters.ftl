<@page.document about=notice.family.name title="Change of parameters">
  <@page.paragraph>
    ${provider} has approved these values of the methodology's parameters. No published level changes.
  </@page.paragraph>
  <@page.facts rows=[["Announcement", notice.announce]]/>
  <#list notice.values as value>
    <@page.paragraph>From ${value.from}, ${value.parameter} is ${value.value}.</@page.paragraph>
  </#list>
</@page.document>
