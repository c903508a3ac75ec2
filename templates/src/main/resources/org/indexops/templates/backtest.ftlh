<#macro table of>
<table>
  <thead><tr><#list of.headings as heading><th scope="col">${heading}</th></#list></tr></thead>
  <tbody>
  <#list of.rows as row>
    <tr><th scope="row">${row.label}<#if row.note?has_content> <small>${row.note}</small></#if></th><#list row.cells as cell><#if row.bars?has_content><td class="weight">${cell}<span class="bar" style="width: ${(100 * row.bars[cell?index])?string("0.#")}%"></span></td><#else><td>${cell}</td></#if></#list></tr>
  </#list>
  </tbody>
</table>
</#macro>
<#assign compares = (report.sources?size > 1)>
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Back-test to ${report.until?string("d MMMM yyyy")}: a simulation</title>
<style>
<#include "backtest.css" parse=false>
</style>
</head>
<body>
<header>
  <p class="kicker">${report.provider} · Simulation</p>
  <h1>Back-test<#if compares> of two definitions</#if></h1>
  <p class="aside">To the close of ${report.until}</p>
  <#list report.sources as source><p><strong>${source.label}:</strong> ${source.origin}</p></#list>
  <p class="simulation"><strong>This is a simulation.</strong> Its levels are not published ones, and no investor earned its returns.
  The rules were applied afterwards, with hindsight, to the data as it stands today. No costs or decisions by people are included.
  Simulated returns do not predict future ones.</p>
  <#list report.cautions as caution><p class="caution">${caution}</p></#list>
</header>
<#if report.overview.rows?has_content>
<h3>At a glance</h3>
<@table report.overview/>
</#if>
<h3>How the figures are worked out</h3>
<ul class="aside">
  <li>The yearly rate compounds the whole return over years of 365.25 days. It is left out for less than a year.</li>
  <li>Volatility is the sample deviation of daily returns, times the root of 261: an index has a level on every weekday. Tracking error is the same for the difference between two daily returns.</li>
  <li>A drawdown is the fall from the highest level so far.</li>
  <li>Turnover is one-way: half the sum of the changes in weight that a review makes at its close. Changes between reviews are not counted.</li>
</ul>
<#list report.sections as section>
<section class="index">
  <p class="kicker">Simulation</p>
  <h2>${section.title}<#if section.name != section.title> <small>${section.name}</small></#if></h2>
  <p class="aside">${section.basis}</p>
  <ul><#list section.definition as line><li>${line}</li></#list></ul>
  <figure><h3>Level <small>from 100 on the first day</small></h3><@page.draw section.levels/></figure>
  <figure><h3>Drawdown</h3><@page.draw section.drawdowns/></figure>
  <div<#if (section.years.headings?size <= 5)> class="pair"</#if>>
    <div><h3>Return and risk</h3><@table section.figures/></div>
    <div><h3>By year</h3><@table section.years/></div>
  </div>
  <#if section.composition??>
  <#assign held = section.composition>
  <#if held.turnover.rows?has_content>
  <figure><h3>Turnover at each review<#if (held.turnover.headings?size > 2)> <small>${held.turnover.headings[1..]?join(", then ")}</small></#if></h3><@page.draw held.turnoverChart/></figure>
  <dl class="reviews"><#list held.turnover.rows as row><div><dt>${row.label}</dt><#list row.cells as cell><dd>${cell}</dd></#list></div></#list></dl>
  <#else>
  <h3>Turnover at each review</h3>
  <p class="aside">No review took effect in this period.</p>
  </#if>
  <div class="pair">
    <div><h3>Largest weights <small>on ${held.day?string("d MMMM yyyy")}</small></h3><@table held.largest/></div>
    <div><h3>Sectors</h3><@table held.sectors/><h3>Countries</h3><@table held.countries/></div>
  </div>
  </#if>
</section>
</#list>
</body>
</html>
