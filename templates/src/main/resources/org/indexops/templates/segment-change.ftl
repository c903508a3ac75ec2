<@page.document about=notice.family.name title="Changes of segment">
  <@page.paragraph>
    Each security below is in the segment shown as of the close of its day. It leaves the indexes
    that do not hold that segment, and joins those that do. One that is in no segment leaves them all.
  </@page.paragraph>
  <@page.facts rows=[["Announcement", notice.announce]]/>
  <@page.table title="Changes" columns=["Security", "Id", "Country", "Segment", "Close of", "Reason"]
      rows=notice.moves?map(move -> [move.security.name, move.security.id,
          move.security.country.code, move.segment, move.effective, move.reason])/>
</@page.document>
