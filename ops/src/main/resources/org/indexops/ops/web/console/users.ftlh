<#macro roles chosen>
<select name="role" aria-label="Role"><#list body.roles as role><option<#if role == chosen> selected</#if>>${role}</option></#list></select>
</#macro>
<@ui.layout>
<#if body.secret??><@ui.secret body.secret/></#if>
<@ui.form "/users" "toolbar">
  <input name="name" placeholder="Name" aria-label="Name" pattern="[A-Za-z0-9][A-Za-z0-9._@\-]*" title="Letters, digits and . _ @ -" required>
  <@roles "viewer"/>
  <button class="main">Add user</button>
</@ui.form>
<div class="scroll"><table class="controls">
<thead><tr><th>Name</th><th>State</th><th>Role</th></tr></thead>
<tbody>
<#list body.users as user>
<tr><td>${user.name}</td><td><@ui.state user.disabled?then("disabled", "enabled")/></td>
<td><@ui.form "/users/${user.name?url}" "actions">
  <@roles user.role/>
  <button name="do" value="role">Set role</button>
  <button name="do" value="reset">Reset password</button>
  <button name="do" value="${user.disabled?then('enable', 'disable')}">${user.disabled?then("Enable", "Disable")}</button>
</@ui.form></td></tr>
</#list>
</tbody></table></div>
</@ui.layout>
