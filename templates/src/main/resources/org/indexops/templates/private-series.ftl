<@page.document title="${notice.quarter} ${notice.kind.label}" about=notice.family.name>
  <@page.paragraph>
    <#if notice.kind.code == "composition">
      Assets that entered or left have materially changed the composition of the series below. The
      history supplied by a provider that has withdrawn remains in the index.
    <#elseif notice.kind.code == "suspended">
      The series below are suspended from the months shown, to keep providers' data confidential. Each
      resumes when its composition allows.
    <#else>
      The series below resume from the months shown. Their levels start again from the base value, and no
      return spans a suspension.
    </#if>
  </@page.paragraph>
  <@page.table title="Series" columns=["Series", "Month"]
      rows=notice.series?map(line -> [line.name, line.month?string("MMMM yyyy")])/>
</@page.document>
