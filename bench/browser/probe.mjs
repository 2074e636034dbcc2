/** Runs in the page before its own scripts. It keeps its readings in `window.probe`. */
export function installProbe() {
  const probe = (window.probe = { longestTask: 0, keystrokes: [] });
  let pressed;
  new PerformanceObserver((tasks) => {
    for (const { duration } of tasks.getEntries()) probe.longestTask = Math.max(probe.longestTask, duration);
  }).observe({ type: 'longtask' });

  // An event's time stamp is from before it waited for the main thread.
  addEventListener('keydown', ({ timeStamp }) => (pressed = { at: timeStamp }), true);
  addEventListener('input', ({ target }) => pressed && (pressed.text = target.value.trim()), true);

  const firstResults = Promise.withResolvers();
  probe.firstResults = firstResults.promise;
  new MutationObserver(() => {
    const { query, total } = document.querySelector('.aisle-stats')?.dataset ?? {};
    const alert = total === undefined && document.querySelector('[role=alert]')?.textContent;
    if (alert) firstResults.reject(new Error(alert));
    if (total > 0) firstResults.resolve({ ms: performance.now(), total: Number(total) });
    if (pressed?.text === undefined || query?.trim() !== pressed.text) return;
    probe.keystrokes.push({ text: pressed.text, ms: performance.now() - pressed.at, total: Number(total) });
    pressed = undefined;
  }).observe(document, { subtree: true, childList: true, attributeFilter: ['data-query', 'data-total'] });
}
