<@ui.layout>
<#if body.failure??>
<p class="note bad">The back-test could not be finished. ${body.failure}</p>
<#else>
<p class="note wait" role="status">The definitions are being simulated over their whole history. The report takes the place of this page when it is ready, which can take some minutes.</p>
</#if>
<p><a href="${body.definition}">Back to the definition</a></p>
</@ui.layout>
