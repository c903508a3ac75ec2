<@page.document about=notice.family.name title=notice.restated?then("Restatement of index levels", notice.holdings?has_content?then("Correction of constituents", "Correction of dividends"))>
  <@page.paragraph>
    <#if notice.restated>
      ${provider} has corrected ${notice.inputs?has_content?then("the inputs listed below", "its inputs")}, and restates levels published up to ${notice.through}.
      Later levels continue from the restated ones. The levels first published stay on record.
    <#elseif !notice.holdings?has_content>
      ${provider} has corrected ${notice.inputs?has_content?then("the inputs listed below", "its inputs")}. The levels published up to ${notice.through} stand.
    <#else>
      ${provider} has corrected ${notice.inputs?has_content?then("the inputs listed below", "its inputs")}, and adjusts the constituents below as of the close of
      ${notice.through}. Published levels stand, and the adjustment does not move them.
    </#if>
  </@page.paragraph>
  <@page.facts rows=[["Announcement", notice.announce], ["Correction", notice.number], ["As of the close of", notice.through]]/>
  <#if notice.inputs?has_content>
    <@page.table title="What was corrected" columns=["About", "Day", "Input", "Was", "Is now"] right=[3, 4]
        rows=notice.inputs[0..*50]?map(input -> [
            input.about, (input.date?string("yyyy-MM-dd"))!"", input.input, input.was, input.now])/>
    <#if notice.inputs?size gt 50>
      <@page.paragraph>These are the first 50 of the values corrected.</@page.paragraph>
    </#if>
  </#if>
  <#if notice.levels?has_content>
    <@page.table title="Largest change in each index"
        columns=["Index", "Restated from", "Day", "Series", "Published", "Restated", "Basis points"] right=[4, 5, 6]
        rows=notice.levels?map(level -> [
            level.index, level.from?string("yyyy-MM-dd"), level.date?string("yyyy-MM-dd"), level.series,
            level.published?string(level.levelFormat!"0.0000"), level.restated?string(level.levelFormat!"0.0000"), level.basisPoints?string("+0.00;-0.00")])/>
    <#if notice.indexes gt notice.levels?size>
      <@page.paragraph>These are the most affected of ${notice.indexes} restated indexes.</@page.paragraph>
    </#if>
  </#if>
  <#if notice.holdings?has_content>
    <@page.table title="Index shares (shares x FIF x capping factor)"
        columns=["Index", "Security", "Id", "Was", "Is now"] right=[3, 4]
        rows=notice.holdings?map(held -> [
            held.index, held.security.name, held.security.id, held.was?string(",##0.##"), held.now?string(",##0.##")])/>
  </#if>
  <#if notice.dividends?has_content>
    <@page.paragraph>
      A dividend of each security below was moved or withdrawn after levels had been published. So that
      it is reinvested once, or not at all if it is not paid, the next close adds the amount given to
      each share's return. A negative amount takes back what was reinvested.
    </@page.paragraph>
    <@page.table title="Dividends at the next close" columns=["Security", "Id", "Per share", "Currency"] right=[2]
        rows=notice.dividends?map(paid -> [
            paid.security.name, paid.security.id, paid.amount?string("+0.########;-0.########"), paid.currency])/>
  </#if>
</@page.document>
