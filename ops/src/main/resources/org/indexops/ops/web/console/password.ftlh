<@ui.layout>
<#if body.oneTime><p class="note">You logged in with a one-time password. Choose your own to go on.</p></#if>
<@ui.error body.error/>
<@ui.form "/password" "fields">
  <label>Current password <input name="current" type="password" autocomplete="current-password" required autofocus></label>
  <label>New password <input name="password" type="password" autocomplete="new-password" minlength="${body.shortest}" required><small>At least ${body.shortest} characters.</small></label>
  <label>New password again <input name="again" type="password" autocomplete="new-password" required></label>
  <div class="actions"><button class="main">Change password</button></div>
</@ui.form>
</@ui.layout>
