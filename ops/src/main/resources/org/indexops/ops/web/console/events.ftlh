<@ui.layout><@ui.tabs><@ui.sheet body.events/></@ui.tabs></@ui.layout>
