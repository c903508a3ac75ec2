<@page.document about=notice.family.name title="Consultation ${notice.withdrawn?then('withdrawn', 'amended')}">
  <@page.paragraph>
    ${provider} has ${notice.withdrawn?then("withdrawn", "amended")} its consultation on
    <#if notice.country??>
      the status of ${notice.country.name}.
      <#if notice.withdrawn>
        No conclusion will follow, and no change of status comes of it.
      <#else>
        It is reviewing a move to ${notice.proposed} status, in place of its earlier proposal, and
        invites clients' views. It will announce its conclusion on ${notice.ends}.
      </#if>
    <#else>
      freezing the history of ${notice.family.name}.
      <#if notice.withdrawn>
        The history stays unfrozen.
      <#else>
        It invites responses until the end of ${notice.ends}, in place of the date given before.
      </#if>
    </#if>
  </@page.paragraph>
  <@page.paragraph>The reasons: ${notice.reasons}</@page.paragraph>
  <@page.facts rows=[["Announcement", notice.announce]]/>
</@page.document>
