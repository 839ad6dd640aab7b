// Runs before the first paint, so that a chosen theme never flashes the other one.
try {
  /** @type {string | null} */
  const theme = new URLSearchParams(location.search).get('theme') ?? localStorage.getItem('figurate:theme');
  if (theme === 'light' || theme === 'dark') document.documentElement.dataset.theme = theme;
} catch {
  // With storage blocked, the system's theme applies.
}
