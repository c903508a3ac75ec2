<@ui.layout>
<@ui.error body.detail/>
<p><a href="${frame.here}">${(frame.here == "/")?then("Go to Today", "Go back")}</a></p>
</@ui.layout>
