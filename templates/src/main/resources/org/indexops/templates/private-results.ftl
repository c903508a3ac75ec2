<#function percent value=""><#return value?is_number?then(value?string("0.00") + "%", "-")></#function>
<@page.document title="${notice.quarter} results" about=notice.family.name>
  <@page.paragraph>
    ${provider} publishes ${notice.family.name} for ${notice.quarter}.
    <#if notice.frozen>
      Its history is frozen: months already published do not change.
    <#else>
      Its history is unfrozen: late or corrected data restates earlier months.
    </#if>
  </@page.paragraph>
  <@page.facts rows=[["Data received by", notice.announce]]/>
  <#if notice.series?has_content>
    <@page.table title="Total returns" columns=["Series", "Quarter", "12 months", "Level", "Note"] right=[1, 2, 3]
        rows=notice.series?map(line -> [
            line.name, percent(line.quarterly!""), percent(line.annual!""), (line.level?string("0.00"))!"-",
            (line.withheld??)?then("Withheld: " + line.withheld!"", "")])/>
  <#else>
    <@page.paragraph>This is the base period. The first returns follow next quarter.</@page.paragraph>
  </#if>
  <#if notice.restated?has_content>
    <@page.table title="Restatements" right=[1, 2, 3, 4]
        columns=["Series", "Months revised", "Largest (bp)", "Now published", "Now withheld"]
        rows=notice.restated?map(line -> [
            line.name, line.revised, (line.largest?string("0.0"))!"-", line.nowPublished, line.nowWithheld])/>
    <@page.paragraph>
      The cause is late or corrected data, in ${notice.submissions}
      ${(notice.submissions == 1)?then("submission", "submissions")}. The restatement report lists each month.
    </@page.paragraph>
  <#elseif notice.series?has_content>
    <@page.paragraph>No earlier month is restated.</@page.paragraph>
  </#if>
</@page.document>
