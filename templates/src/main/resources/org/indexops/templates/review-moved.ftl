<@page.document about=notice.family.name title="New date for the ${notice.period?string('MMMM yyyy')} index review">
  <@page.paragraph>
    ${provider} has moved the implementation of the ${notice.period?string("MMMM yyyy")} review. The
    changes announced on ${notice.firstAnnounced} now take effect as of the close of
    ${notice.implement}. If the new date alters any of them, an amendment follows.
  </@page.paragraph>
  <@page.facts rows=[
      ["Announcement", notice.announce],
      ["Was planned for the close of", notice.was],
      ["Effective as of the close of", notice.implement]]/>
</@page.document>
