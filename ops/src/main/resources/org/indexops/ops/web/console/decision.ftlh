<@ui.layout>
<#if body.error??><@ui.error "Refused. " + body.error/></#if>
<#list body.about><div class="note narrow" role="note"><#items as fact>${fact}<#sep><br></#items></div></#list>
<@ui.form body.path "fields">
  <input type="hidden" name="id" value="${body.id}">
  <input type="hidden" name="back" value="${body.back}">
  <#list body.boxes as box>
  <#if box.type == "checkbox">
  <label class="check"><input type="checkbox" name="${box.name}" value="true"<#if box.value == "true"> checked</#if>> ${box.label}<small>${box.help}</small></label>
  <#else>
  <label>${box.label}<#if !box.required && !box.fixed> (optional)</#if>
    <#if box.choices?has_content>
    <select name="${box.name}"<#if box.required> required</#if>>
      <option value=""></option>
      <#list box.choices as choice><option value="${choice}"<#if choice == box.value> selected</#if>>${(box.name == "index")?then(choice, choice?replace("_", " "))}</option></#list>
    </select>
    <#else>
    <input type="${box.type}" name="${box.name}" value="${box.value}"<#if box.required> required</#if><#if box.fixed> readonly</#if>>
    </#if>
    <small>${box.help}</small>
  </label>
  </#if>
  </#list>
  <label>Reason <input name="reason" value="${body.reason}" maxlength="2000" required autocomplete="off"><small>Kept in the audit trail, under your name.</small></label>
  <div class="actions"><button class="main">${page.title}</button><a class="button" href="${body.back?has_content?then(body.back, '/decisions')}">Cancel</a></div>
</@ui.form>
</@ui.layout>
