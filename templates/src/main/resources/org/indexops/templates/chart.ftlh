<@page.draw chart/>
