<@ui.layout>
<#if body.error??><@ui.error "Refused. " + body.error/></#if>
<#list body.about><div class="note narrow" role="note"><#items as fact>${fact}<#sep><br></#items></div></#list>
<#assign previewed = (body.publicText.previewed)!"">
<#if previewed?has_content>
<section class="preview" aria-label="Preview">
  <p class="note wait narrow" role="status">Nothing is decided yet. Clients will read this, word for word:<br><b>${body.reason}</b></p>
  <#list body.publicText.notices as notice>
  <h2>Sent at once: ${notice.subject}</h2>
  <pre>${notice.text}</pre>
  </#list>
</section>
</#if>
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
  <label>Reason<#if body.publicText??> (public)</#if> <input name="reason" value="${body.reason}" maxlength="2000" required autocomplete="off"><small><#if body.publicText??><b>Clients will read this.</b> ${body.publicText.where} </#if>Kept in the audit trail, under your name.</small></label>
  <div class="actions"><button class="main"<#if body.publicText??> name="previewed" value="${previewed}"</#if>><#if body.publicText?? && !previewed?has_content>Preview<#else>${page.title}</#if></button><a class="button" href="${body.back?has_content?then(body.back, '/decisions')}">Cancel</a></div>
</@ui.form>
</@ui.layout>
