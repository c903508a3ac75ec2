<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${pack.title}, ${pack.period}: parallel run</title>
<style>
<#include "committee-pack.css" parse=false>
.signatures { break-inside: avoid; }
.signatures td { height: 2.8rem; vertical-align: bottom; }
</style>
</head>
<body>
<header>
  <p class="kicker">${provider} · Parallel run · Confidential</p>
  <h1>${pack.title}</h1>
  <p class="occasion">${pack.period}</p>
  <p class="standing<#if !pack.agrees> draft</#if>">${pack.verdict}</p>
  <dl><#list pack.facts as fact><div><dt>${fact.label}</dt><dd>${fact.value}</dd></div></#list></dl>
</header>
<main>
<section class="signatures">
  <h2>Sign-off</h2>
  <table>
    <thead><tr><th scope="col">Role</th><th scope="col">Name</th><th scope="col">Signature</th><th scope="col">Date</th></tr></thead>
    <tbody><#list ["Prepared by", "Approved by"] as role><tr><td>${role}</td><td></td><td></td><td></td></tr></#list></tbody>
  </table>
</section>
<#include "pack-sections.ftlh">
</main>
</body>
</html>
