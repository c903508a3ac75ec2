<@ui.layout><@ui.tabs/></@ui.layout>
