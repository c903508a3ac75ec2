<#assign gics = notice.amends == "gics">
<#assign amended = "${notice.period?string('MMMM yyyy')} ${gics?then('GICS changes', 'index review')}">
<#assign words = gics?then(
    {"add": "Joins", "delete": "Leaves", "none": "No move"},
    {"add": "Addition", "delete": "Deletion", "revise": "New shares or FIF",
     "stay": "Constituent, no change", "none": "Not a constituent"})>
<#function said outcome>
  <#return words[outcome.code] + (outcome.shares??)?then(
      " (${outcome.shares?string('#,##0')} shares, FIF ${outcome.fif?string('0.00##')})", "")>
</#function>
<@page.document title="${amended}, amendment ${notice.number}" about=notice.family.name>
  <@page.paragraph>
    ${provider} amends its announcement of the ${amended}. Each line below replaces what was said of
    that security in that index. The other announced changes stand.
  </@page.paragraph>
  <@page.facts rows=[["Announcement", notice.announce], ["Effective as of the close of", notice.implement]]/>
  <@page.table title="Amendments" columns=["Index", "Security", "Id", "Announced", "Amended to", "Reason"]
      rows=notice.lines?map(line -> [line.index.name, line.security.name, line.security.id,
          said(line.was), said(line.now), line.reason])/>
</@page.document>
