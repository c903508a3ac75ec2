<@ui.layout>
<@ui.form "/loads" "upload" true>
  <label><b>Load files as one batch</b>
    <small>Name each for its table, such as prices_2027-02-01.csv. If any has a fault, nothing is stored.</small>
    <input type="file" name="files" multiple required></label>
  <button class="main">Load</button>
</@ui.form>
<#if body.upload.stored??><p class="note ${body.upload.clean?then("good", "wait")}" role="status">${body.upload.stored}</p></#if>
<#list body.upload.files as line><p>${line}</p></#list>
<#list body.upload.warnings as warning><p class="note wait">${warning}</p></#list>
<#if body.upload.faults??>
<p class="note bad" role="alert">Nothing was stored. ${body.upload.refusal?keep_before(":")}.</p>
<@ui.rows body.upload.faults/>
<details><summary>The whole report, with any warnings</summary><pre>${body.upload.refusal}</pre></details>
</#if>
<@ui.warnings body.open/>
<h2>Loaded so far</h2>
<@ui.tabs/>
</@ui.layout>
