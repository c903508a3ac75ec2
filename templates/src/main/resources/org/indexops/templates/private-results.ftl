<#function percent value=""><#return value?is_number?then(value?string("0.00") + "%", "-")></#function>
<#assign because = {
  "late_data": "late data, received after the previous publication was calculated",
  "corrected_valuation": "corrected valuations",
  "corrected_details": "corrected details of assets",
  "entry": "entries of assets, reported late or corrected",
  "exit": "exits of assets, reported late or corrected",
  "reclassification": "reclassification of assets",
  "exchange_rates": "late or corrected exchange rates",
  "confidentiality": "the confidentiality rules, which can withhold one series to protect another"}>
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
            line.name, percent(line.quarterly!""), percent(line.annual!""), (line.level?string(notice.family.levelFormat!"0.00"))!"-",
            (line.withheld??)?then("Withheld: " + line.withheld!"", "")])/>
    <@page.paragraph>
      A level starts again from the base value after a withheld month, and no return spans one.
    </@page.paragraph>
  <#else>
    <@page.paragraph>The index has no returns until after its base period.</@page.paragraph>
  </#if>
  <#if notice.restated?has_content>
    <@page.table title="Restatements" right=[1, 2, 3, 4]
        columns=["Series", "Months revised", "Largest (bp)", "Now published", "Now withheld"]
        rows=notice.restated?map(line -> [
            line.name, line.revised, (line.largest?string("0.0"))!"-", line.nowPublished, line.nowWithheld])/>
    <@page.paragraph>
      <#if notice.causes?has_content>
        ${(notice.causes?size == 1)?then("The cause is", "The causes are:")}
        ${notice.causes?map(code -> because[code])?join("; ")}.
      </#if>
      The restatement report lists each month.
    </@page.paragraph>
  <#elseif notice.series?has_content>
    <@page.paragraph>No earlier month is restated.</@page.paragraph>
  </#if>
</@page.document>
