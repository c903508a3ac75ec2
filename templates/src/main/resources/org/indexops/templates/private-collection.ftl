<@page.document title="Data collection for ${notice.quarter}" about=notice.family.name>
  <@page.paragraph>
    ${provider} is now collecting valuations for ${notice.quarter}. For each asset, please give the equity
    value, capital invested, capital returned and distributions, all at ownership share.
  </@page.paragraph>
  <@page.facts rows=[["Data due", notice.due], ["Publication", notice.publish]]/>
</@page.document>
