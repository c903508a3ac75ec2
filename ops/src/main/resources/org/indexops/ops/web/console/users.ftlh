<#macro roles chosen label>
<select name="role" aria-label="${label}"><#list body.roles as role><option<#if role == chosen> selected</#if>>${role}</option></#list></select>
</#macro>
<@ui.layout>
<#if body.secret??><@ui.secret body.secret/></#if>
<@ui.form "/users" "toolbar">
  <input name="name" value="${ui.typed("name")}" placeholder="Name" aria-label="Name" pattern="[A-Za-z0-9][A-Za-z0-9._@\-]*" title="Letters, digits and . _ @ -" required>
  <@roles ui.typed("role", "viewer") "Role"/>
  <button class="main">Add user</button>
</@ui.form>
<div class="scroll"><table class="controls">
<thead><tr><th>Name</th><th>State</th><th>Role</th></tr></thead>
<tbody>
<#list body.users as user>
<tr><td>${user.name}</td><td><@ui.state user.disabled?then("disabled", "enabled")/></td>
<td><@ui.form "/users/${user.name?url}" "actions">
  <@roles user.role "Role of " + user.name/>
  <button name="do" value="role">Set role</button>
  <#if user.name != frame.user.name><a class="button" href="/users?confirm=reset&amp;user=${user.name?url}">Reset password</a></#if>
  <#if user.disabled><button name="do" value="enable">Enable</button><#else><a class="button" href="/users?confirm=disable&amp;user=${user.name?url}">Disable</a></#if>
</@ui.form></td></tr>
</#list>
</tbody></table></div>
</@ui.layout>
