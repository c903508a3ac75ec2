<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${pack.title}, ${pack.occasion}, version ${pack.version?c}: committee pack</title>
<style>
<#include "committee-pack.css" parse=false>
</style>
</head>
<body>
<header>
  <p class="kicker">${provider} · Committee pack · Confidential</p>
  <h1>${pack.title}</h1>
  <p class="occasion">${pack.occasion}, version ${pack.version?c}</p>
  <#if pack.approved>
  <p class="standing">This is the record of an approval. The audit trail holds this file's SHA-256.</p>
  <#else>
  <p class="standing draft">A draft, as things stand. It is not the record of an approval.</p>
  </#if>
  <dl><#list pack.facts as fact><div><dt>${fact.label}</dt><dd>${fact.value}</dd></div></#list></dl>
</header>
<main>
<#include "pack-sections.ftlh">
</main>
</body>
</html>
