<#assign month = notice.period?string("MMMM yyyy") kind = (notice.trigger??)?then("light rebalancing", "full review")>
<@page.document about=notice.family.name title="The ${month} index review will be a ${kind}">
  <@page.paragraph>
    <#if notice.trigger??>
      ${provider} will carry out a light rebalancing in place of the full review, because of ${notice.trigger}.
      Wider buffers will apply between the size segments, and only very large companies will be added.
    <#else>
      ${provider} will carry out a full review, and not the light rebalancing that was planned.
    </#if>
  </@page.paragraph>
  <@page.facts rows=[
      ["Announcement", notice.announce],
      ["Reason", notice.reason],
      ["Results due on", notice.results],
      ["Effective as of the close of", notice.implement]]/>
</@page.document>
