<@ui.layout>
<@ui.tabs>
  <#if page.tabs.current == "plain-text"><pre>${body.text}</pre>
  <#else><iframe src="/notices/${body.id?c}/html" title="The notice" sandbox></iframe></#if>
</@ui.tabs>
</@ui.layout>
