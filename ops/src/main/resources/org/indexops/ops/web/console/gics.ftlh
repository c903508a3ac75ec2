<@ui.layout>
<@ui.timeline body.timeline/>
<@ui.tabs/>
</@ui.layout>
