<@ui.layout>
<ul class="facts">
  <li><b>Head of the chain</b><span><code id="head">${body.head.seq?c}:${body.head.hash}</code></span></li>
</ul>
<@ui.tabs>
<#if page.tabs.current == "verification">
  <#if body.run??>
  <#assign run = body.run>
  <#if run.state == "running">
  <p class="note" role="status">Checking: ${run.entries} of ${body.head.seq} entries so far.</p>
  <#elseif run.state == "intact">
  <p class="note good" role="status">The audit trail is intact: ${run.entries} entries, head <code>${run.finding}</code><#if run.quoted??><br>It contains the head that was given, <code>${run.quoted}</code></#if></p>
  <#elseif run.state == "broken">
  <@ui.error "The audit trail is broken. " + run.finding/>
  <#else>
  <@ui.error "The verification could not finish. " + run.finding/>
  </#if>
  <p class="aside">Asked for by ${run.by} at ${run.askedAt} UTC.<#if run.state == "intact" && run.entries lt body.head.seq> Later entries were not checked.</#if></p>
  <#else>
  <p class="aside">Nobody has asked for a verification since the service started.</p>
  </#if>
  <@ui.form "/audit/verify?tab=verification" "fields">
    <label>A head that was kept elsewhere (optional) <input name="head" value="${ui.typed("head")}" autocomplete="off">
      <small>From the foot of a client's notice, for example. It shows a trail that was cut or rewritten up to that entry.</small></label>
    <div class="actions"><button class="main">Verify the whole trail</button><a class="button" href="/api/v1/audit/trail" download>Download audit.jsonl</a></div>
  </@ui.form>
  <p class="aside">To check it without trusting this server, give the download to <code>indexops audit verify</code>.</p>
<#else>
  <p class="aside narrow">One zip file with a family's inputs, rules, decisions, results and notices, sealed by a new entry in the trail. It can hold what is not yet announced. Check it with <code>indexops audit verify</code>.</p>
  <@ui.form "/audit/archive?tab=evidence-archive" "fields">
    <label>Index <select name="index" required><#list body.indexes as index><option<#if index == ui.typed("index")> selected</#if>>${index}</option></#list></select></label>
    <label>Review (optional) <input name="review" value="${ui.typed("review")}"><small>Its month, such as 2027-02. Leave it empty to choose days.</small></label>
    <label>First day (optional) <input type="date" name="from" value="${ui.typed("from")}"><small>The base date, unless given.</small></label>
    <label>Last day (optional) <input type="date" name="to" value="${ui.typed("to")}"><small>The latest, unless given.</small></label>
    <div class="actions"><button class="main">Download the archive</button></div>
  </@ui.form>
</#if>
</@ui.tabs>
</@ui.layout>
