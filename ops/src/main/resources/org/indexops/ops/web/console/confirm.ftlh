<@ui.layout>
<p class="note wait narrow">${body.consequence}</p>
<@ui.form body.action "actions">
  <button class="main" name="do" value="${body.choice}">${body.button}</button>
  <a class="button" href="${body.back}">Cancel</a>
</@ui.form>
</@ui.layout>
