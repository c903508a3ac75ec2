<@ui.layout>
<#if body.secret??><@ui.secret body.secret/></#if>
<h2>Tokens</h2>
<p class="aside">An API token can do all that you can. A feed token opens the calendar feed alone, for Outlook or Google Calendar. Each lasts a year.</p>
<@ui.form "/account/tokens" "toolbar">
  <input name="label" value="${ui.typed("label")}" placeholder="What it is for" aria-label="What it is for" maxlength="100" required>
  <button name="kind" value="api">New API token</button>
  <button name="kind" value="feed">New calendar feed</button>
  <a class="end" href="/openapi.json">OpenAPI description</a>
</@ui.form>
<#list body.tokens>
<div class="scroll"><table>
<thead><tr><th>Label</th><th>User</th><th>Kind</th><th>Created</th><th>Expires</th><th><span class="unseen">Revoke</span></th></tr></thead>
<tbody>
<#items as token>
<tr><td>${token.label}</td><td>${token.user}</td><td>${(token.kind == "api")?then("API token", "Calendar feed")}</td><td>${token.createdAt} UTC</td><td>${token.expiresAt} UTC</td>
<td class="num"><a href="/account?revoke=${token.id?c}">Revoke</a></td></tr>
</#items>
</tbody></table></div>
<#else><p class="empty">No tokens.</p>
</#list>
</@ui.layout>
