<@page.document about=notice.family.name title="Early inclusion">
  <@page.paragraph>
    ${provider} will add the securities below, each as of the close of its day, to the indexes that
    hold its segment and to their subsets. Infrastructure indexes consider them at a later review.
  </@page.paragraph>
  <@page.facts rows=[["Announcement", notice.announce]]/>
  <@page.table title="Additions" columns=["Security", "Id", "Country", "Segment", "Close of", "Reason"]
      rows=notice.listings?map(listing -> [listing.security.name, listing.security.id,
          listing.security.country.code, listing.segment, listing.effective, listing.reason])/>
</@page.document>
