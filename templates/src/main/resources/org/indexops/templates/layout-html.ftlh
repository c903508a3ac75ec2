<#-- Mail readers drop style sheets and block images, so this uses tables and inline styles only. -->
<#assign accent = "#14395b" muted = "#566573" rule = "#d9dfe5" shade = "#f3f6f9">

<#macro document title about>
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${subject}</title>
</head>
<body style="margin:0;padding:16px 8px;background:${shade}">
<table role="presentation" align="center" width="100%" cellpadding="0" cellspacing="0" style="max-width:820px;background:#ffffff;color:#1c2833;font:15px/1.5 Helvetica,Arial,sans-serif">
<tr><td style="padding:24px 28px;background:${accent};color:#ffffff">
<div style="font-size:13px;letter-spacing:1px">${provider}</div>
<h1 style="margin:8px 0 2px;font-size:24px;line-height:1.25">${title}</h1>
<div>${about}</div>
</td></tr>
<tr><td style="padding:12px 28px 28px">
<#nested>
<#if identified?has_content>
<@table title="Identifiers" columns=["Index", "Id", "ISIN", "Ticker"]
    rows=identified?map(index -> [index.name, index.id, index.isin!"-", index.ticker!"-"])/>
</#if>
</td></tr>
<tr><td style="padding:16px 28px;border-top:1px solid ${rule};color:${muted};font-size:12px">
Issued by ${provider}. This notice is for information and is not investment advice.
<#if trailHead?has_content>
<br>Audit trail head: <span style="font-family:monospace;word-break:break-all">${trailHead}</span>
</#if>
</td></tr>
</table>
</body>
</html>
</#macro>

<#macro heading index>
<h2 style="margin:36px 0 0;padding-bottom:4px;border-bottom:2px solid ${accent};color:${accent};font-size:19px">${index.name}<#if index.id != index.name> <span style="color:${muted};font-size:13px;font-weight:normal">${index.id}</span></#if></h2>
</#macro>

<#macro paragraph>
<p style="margin:14px 0">
<#nested>
</p>
</#macro>

<#macro facts rows>
<table width="100%" cellpadding="6" cellspacing="0" style="padding:6px 10px;background:${shade};font-size:14px">
<#list rows as row>
<tr><th scope="row" align="left" width="35%" style="color:${muted};font-weight:normal">${row[0]}</th><td><strong>${row[1]}</strong></td></tr>
</#list>
</table>
</#macro>

<#-- right lists the columns, counted from 0, that hold figures. -->
<#macro table title columns rows right=[] totals=[]>
<h3 style="margin:22px 0 6px;font-size:15px">${title}</h3>
<table width="100%" cellpadding="6" cellspacing="0" style="border-collapse:collapse;font-size:13px">
<tr style="background:${shade};color:${muted}"><#list columns as column><th scope="col" align="${right?seq_contains(column?index)?then('right', 'left')}">${column}</th></#list></tr>
<#local figures = (0..<columns?size)?map(i -> right?seq_contains(i))>
<#list rows as row>
<tr style="border-top:1px solid ${rule}"><#list row as cell><td<#if figures[cell?index]> align="right"</#if>>${cell}</td></#list></tr>
</#list>
<#if totals?has_content>
<tr style="border-top:1px solid ${muted};font-weight:bold"><@cells totals right/></tr>
</#if>
</table>
</#macro>

<#macro cells row right><#list row as cell><td<#if right?seq_contains(cell?index)> align="right"</#if>>${cell}</td></#list></#macro>
