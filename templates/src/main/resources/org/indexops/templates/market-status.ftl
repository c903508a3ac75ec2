<@page.document about=notice.family.name title="Market classification: ${notice.country.name}">
  <@page.paragraph>
    <#if !notice.reclassified??>
      ${provider} is reviewing whether ${notice.country.name} should move from ${notice.present} to
      ${notice.proposed} status, and invites clients' views. It will announce its conclusion on
      ${notice.concludes}. Its status does not change before then.
    <#elseif notice.reclassified>
      ${provider} has concluded its consultation. ${notice.country.name} moves from
      ${notice.present} to ${notice.proposed} status at the index reviews below.
    <#else>
      ${provider} has concluded its consultation. ${notice.country.name} keeps its
      ${notice.present} status.
    </#if>
  </@page.paragraph>
  <#if notice.stages?has_content>
    <@page.table title="Phases" right=[2]
        columns=["As of the close of", "Status", "Float in developed or emerging indexes"]
        rows=notice.stages?map(stage -> [stage.effective, stage.status, stage.inclusion?string("0.##%")])/>
  </#if>
</@page.document>
