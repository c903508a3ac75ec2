<@ui.layout>
<@ui.error body.detail/>
<p><a href="/">Go to Today</a></p>
</@ui.layout>
