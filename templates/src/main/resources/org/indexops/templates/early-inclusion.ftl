<#assign coming = notice.listings?filter(listing -> listing.outcome == "WILL_ENTER")
    entered = notice.listings?filter(listing -> listing.outcome == "ENTERED")
    withdrawn = notice.listings?filter(listing -> listing.outcome == "WITHDRAWN")>
<@page.document about=notice.family.name title="Early inclusion">
  <#if coming?has_content>
  <@page.paragraph>
    ${provider} will add the securities below, each as of the close of its day, to the indexes that
    hold its segment, and to those of their subsets whose scope covers it. An Infrastructure index
    adds one only at a review, if its GICS code is eligible.
  </@page.paragraph>
  </#if>
  <@page.facts rows=[["Announcement", notice.announce]]/>
  <#if coming?has_content>
  <@page.table title="Additions" columns=["Security", "Id", "Country", "Segment", "Close of", "Reason"]
      rows=coming?map(listing -> [listing.security.name, listing.security.id,
          listing.security.country.code, listing.segment, listing.effective, listing.reason])/>
  </#if>
  <#if entered?has_content>
  <@page.table title="Added at their first close" columns=["Security", "Id", "Country", "Indexes", "Close of", "Reason"]
      rows=entered?map(listing -> [listing.security.name, listing.security.id,
          listing.security.country.code, listing.indexes?join(", "), listing.effective, listing.reason])/>
  </#if>
  <#if withdrawn?has_content>
  <@page.table title="Will not be added" columns=["Security", "Id", "Country", "Reason"]
      rows=withdrawn?map(listing -> [listing.security.name, listing.security.id,
          listing.security.country.code, listing.reason])/>
  </#if>
</@page.document>
