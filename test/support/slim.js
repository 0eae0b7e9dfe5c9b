// Imported before a pattern's tests, this leaves out those that need more than the pattern's slim entry.
window.testSettings.isSlim = true;
