<#assign because = {
  "late_data": "valuations that arrived late",
  "missing_data": "valuations not yet received",
  "corrected_details": "corrected details of assets",
  "entry": "assets that entered",
  "exit": "assets that left",
  "reclassification": "assets that were reclassified"}>
<@page.document title="${notice.quarter} ${notice.kind.label}" about=notice.family.name>
  <#if notice.kind.code == "composition">
    <@page.paragraph>
      The assets behind the series below differ materially from those of the previous publication. An
      asset counts only in the months that its valuations cover.
    </@page.paragraph>
    <@page.table title="Series" columns=["Series", "Month", "Cause"]
        rows=notice.series?map(line -> [
            line.name, line.month?string("MMMM yyyy"),
            line.causes?map(code -> because[code])?join("; ")?cap_first])/>
  <#else>
    <@page.paragraph>
      <#if notice.kind.code == "suspended">
        The series below are suspended from the months shown. They do not meet the rules for publication,
        which keep providers' data confidential and need a positive value to measure returns against. Each
        resumes when it meets them again.
      <#else>
        The series below resume from the months shown. A level starts again from the base value after a
        month that remains withheld, and no return spans such a month.
      </#if>
    </@page.paragraph>
    <@page.table title="Series" columns=["Series", "Month"]
        rows=notice.series?map(line -> [line.name, line.month?string("MMMM yyyy")])/>
  </#if>
</@page.document>
