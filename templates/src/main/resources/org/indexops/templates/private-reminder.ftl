<@page.document title="${notice.quarter} valuations outstanding" about=notice.family.name>
  <@page.paragraph>
    ${provider} has not received the closing valuations of ${notice.quarter} for the assets of
    ${notice.portfolio} listed below. Those that arrive before the day of publication will be included.
  </@page.paragraph>
  <@page.facts rows=[["Data due", notice.due], ["Publication", notice.publish]]/>
  <@page.table title="Outstanding" columns=["Asset"] rows=notice.assets?map(asset -> [asset])/>
</@page.document>
