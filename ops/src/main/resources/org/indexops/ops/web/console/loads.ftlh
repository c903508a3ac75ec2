<@ui.layout>
<@ui.form "/loads" "upload" true>
  <label><b>Load files as one batch</b>
    <small>Name each for its table, such as prices_2027-02-01.csv. If any has a fault, nothing is stored.</small>
    <input type="file" name="files" multiple required></label>
  <button class="main">Load</button>
</@ui.form>
<#if body.stored??><p class="note good" role="status">${body.stored}</p></#if>
<#list body.warnings as warning><p class="note wait">${warning}</p></#list>
<#if body.faults??>
<p class="note bad" role="alert">Nothing was stored. ${body.refusal?keep_before(":")}.</p>
<@ui.rows body.faults/>
<details><summary>The whole report, with any warnings</summary><pre>${body.refusal}</pre></details>
</#if>
<h2>Loaded so far</h2>
<@ui.tabs/>
</@ui.layout>
