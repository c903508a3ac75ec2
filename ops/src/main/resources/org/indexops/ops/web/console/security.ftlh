<@ui.layout>
<h2>Why it is in or out</h2>
<@ui.rows body.standings/>
<@ui.tabs/>
</@ui.layout>
