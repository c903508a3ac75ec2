<@ui.head/>
<body class="door"<#if frame.posted> data-form-page="${frame.here}"</#if>>
<main>
  <p class="brand">${frame.provider}</p>
  <h1>Log in</h1>
  <@ui.error body.error/>
  <#list body.offered>
  <p class="aside">This is a rehearsal. Choose whom to be.</p>
  <@ui.form "/login" "offers">
    <input type="hidden" name="back" value="${body.back}">
    <#items as user><button name="offered" value="${user.name}"><b>${user.name}</b><small>${user.about}</small></button></#items>
  </@ui.form>
  </#list>
  <@ui.form "/login" "fields">
    <input type="hidden" name="back" value="${body.back}">
    <label>Name <input name="name" value="${body.name}" autocomplete="username" autocapitalize="none" required<#if !body.offered?has_content> autofocus</#if>></label>
    <label>Password <input name="password" type="password" autocomplete="current-password" required></label>
    <button class="main">Log in</button>
  </@ui.form>
</main>
</body>
</html>
