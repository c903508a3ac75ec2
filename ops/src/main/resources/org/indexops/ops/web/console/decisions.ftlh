<@ui.layout>
<@ui.tabs>
<ul class="offers">
  <#list body.offers as offer><li><a href="${offer.href}"><b>${offer.label}</b><small>${offer.description}</small></a></li></#list>
</ul>
</@ui.tabs>
</@ui.layout>
