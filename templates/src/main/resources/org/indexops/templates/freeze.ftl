<@page.document title=notice.stage.label?cap_first about=notice.family.name>
  <@page.paragraph>
    <#if notice.stage.code == "consultation">
      ${provider} proposes to freeze the history of ${notice.family.name}, and invites responses until the
      end of ${notice.date}. Once frozen, published months would no longer be restated.
    <#elseif notice.stage.code == "announcement">
      After public consultation, ${provider} will freeze the history of ${notice.family.name} on
      ${notice.date}. From then on, late or corrected data affects only months not yet published.
    <#elseif notice.stage.code == "withdrawal">
      After public consultation, ${provider} has decided that the history of ${notice.family.name} stays
      unfrozen.
    <#else>
      The history of ${notice.family.name} is frozen as of ${notice.date}. Published months no longer change.
    </#if>
  </@page.paragraph>
  <@page.paragraph>The committee's reasons: ${notice.reasons}</@page.paragraph>
  <@page.facts rows=[["Announcement", notice.announce]]
      + (notice.stage.code == "consultation")?then([], [["Responses received", notice.responses]])/>
</@page.document>
