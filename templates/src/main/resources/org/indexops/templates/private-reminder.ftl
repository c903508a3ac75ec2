<@page.document title="${notice.quarter} valuations outstanding" about=notice.family.name>
  <@page.paragraph>
    ${provider} has not received ${notice.quarter} valuations for the assets of ${notice.portfolio} listed
    below. Those that arrive by the publication date will be included in it.
  </@page.paragraph>
  <@page.facts rows=[["Data due", notice.due], ["Publication", notice.publish]]/>
  <@page.table title="Outstanding" columns=["Asset"] rows=notice.assets?map(asset -> [asset])/>
</@page.document>
