<@ui.head><meta http-equiv="refresh" content="3"></@ui.head>
<body class="door">
<main>
  <p class="brand">${frame.provider}</p>
  <h1>Not ready yet</h1>
  <p class="aside" role="status">The rehearsal is still running its history. This page offers its users once that is done.</p>
</main>
</body>
</html>
