<#function percent fraction><#return fraction?string("0.000%")></#function>
<#function weight line><#return (line.weight??)?then(percent(line.weight), "not yet priced")></#function>
<#function named line><#return [line.security.name, line.security.id, line.security.country.code]></#function>
<#function turnover section><#return section.turnover?string("0.00%")></#function>
<#function total countries field>
  <#local sum = 0>
  <#list countries as line><#local sum += line[field]></#list>
  <#return sum>
</#function>

<#macro moves title lines weightTitle>
  <#if lines?has_content>
    <@page.table title=title columns=["Security", "Id", "Country", weightTitle, "Reason"] right=[3]
        rows=lines?map(line -> named(line) + [weight(line), line.reason])/>
  </#if>
</#macro>

<@page.document title="${notice.period?string('MMMM yyyy')} index review" about=notice.family.name>
  <@page.paragraph>
    ${provider} announces the results of the ${notice.period?string("MMMM yyyy")} review of
    ${notice.family.name}. All changes take effect as of the close of ${notice.implement}. They apply to
    the indexes as they will then stand, after every corporate event and GICS change that is known today.
    <#if notice.light>This review is a light rebalancing, in place of a full one.</#if>
  </@page.paragraph>
  <@page.facts rows=[
      ["Data cut-off", notice.cutOff],
      ["Announcement", notice.announce],
      ["Effective as of the close of", notice.implement]]/>
  <@page.table title="Overview"
      columns=["Index", "Additions", "Deletions", "Constituents", "One-way turnover"] right=[1, 2, 3, 4]
      rows=notice.sections?filter(section -> section.reviewed)?map(section -> [section.index.name, section.additions?size,
          section.deletions?size, section.proForma?size, turnover(section)])/>
  <#if notice.migrations?has_content>
    <@page.table title="Migrations between size segments" columns=["Security", "Id", "Country", "From", "To"]
        rows=notice.migrations?map(line -> named(line) + [line.from, line.to])/>
  </#if>
  <#list notice.sections as section>
    <@page.heading index=section.index/>
    <@page.paragraph>
      <#if !section.reviewed>
        This index is reviewed on another schedule. It makes the changes below to follow its parent.
      <#else>
        <#if !section.additions?has_content && !section.deletions?has_content>
          There are no additions or deletions.
        </#if>
        One-way turnover is ${turnover(section)}.
        <#if section.weights == "target">
          The weights are targets: they will hold exactly after the close of ${notice.implement}, unless
          the constituents change before then. Turnover is indicative: it uses the closing prices of
          ${section.pricedOn}.
        <#else>
          <#if section.weights == "drifting">The target weights held at the close of ${notice.cutOff}.</#if>
          Turnover and <#if section.weights == "drifting">pro-forma </#if>weights are indicative: they use the
          closing prices of ${section.pricedOn}, and will move with prices until the changes take effect.
        </#if>
      </#if>
    </@page.paragraph>
    <#assign countries = section.countries>
    <#if section.reviewed && countries?has_content>
      <@page.table title="Summary by country"
          columns=["Country", "Before", "Added", "Deleted", "After", "Weight"] right=[1, 2, 3, 4, 5]
          rows=countries?map(line -> [line.country.name, line.before, line.added, line.deleted,
              line.after, percent(line.weight)])
          totals=["Total"] + ["before", "added", "deleted", "after"]?map(field -> total(countries, field))
              + [percent(total(countries, "weight"))]/>
    </#if>
    <@moves title="Additions" lines=section.additions weightTitle="New weight"/>
    <@moves title="Deletions" lines=section.deletions weightTitle="Present weight"/>
    <#if section.updates?has_content>
      <@page.table title="Changes to shares and foreign inclusion factors (FIFs)"
          columns=["Security", "Id", "Country", "Old shares", "New shares", "Old FIF", "New FIF"] right=[3, 4, 5, 6]
          rows=section.updates?map(line -> named(line) + [
              line.oldShares?string("#,##0"), line.newShares?string("#,##0"),
              line.oldFif?string("0.00##"), line.newFif?string("0.00##")])/>
    </#if>
    <#if section.proForma?has_content>
      <#assign drifts = section.weights == "drifting" && section.proForma?first.target??>
      <@page.table title=(section.weights == "target")?then("Target weights", "Pro-forma weights")
          columns=["Security", "Id", "Country", "Weight"] + drifts?then(["Target at the cut-off"], [])
          right=[3, 4]
          rows=section.proForma?map(line -> named(line) + [weight(line)]
              + drifts?then([(percent(line.target))!""], []))/>
    </#if>
  </#list>
</@page.document>
