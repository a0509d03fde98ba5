/* global document */
{
  const addRow = (list) => {
    const template = list.querySelector('template');
    const row = template.content.firstElementChild.cloneNode(true);
    const index = list.dataset.next++;
    for (const element of row.querySelectorAll('*')) {
      for (const name of ['id', 'name', 'for', 'aria-describedby']) {
        const value = element.getAttribute(name);
        if (value) element.setAttribute(name, value.replace('__row__', index));
      }
    }
    template.before(row);
    row.querySelector('input:not([type=hidden]), select, textarea')?.focus();
  };

  for (const list of document.querySelectorAll('.tillkit-rows')) {
    list.addEventListener('click', ({ target }) => {
      if (target.matches('[data-add-row]')) addRow(list);
      if (!target.matches('[data-remove-row]')) return;
      target.closest('.tillkit-row').remove();
      list.querySelector('[data-add-row]').focus();
    });
  }

  /** Asks for a route without cookies. Gives what is wrong, or nothing. */
  const findFault = async (probe) => {
    const options = { credentials: 'omit', cache: 'no-store', signal: AbortSignal.timeout(20_000) };
    const response = await fetch(probe.url, options).catch(() => undefined);
    if (!response) return probe.unreachable;
    if (response.ok && (await response.json().catch(() => undefined))) return undefined;
    const fault = { 401: probe.refused, 403: probe.refused, 404: probe.missing }[response.status];
    return (fault ?? probe.broken).replace('%s', `HTTP ${response.status}`);
  };

  document.querySelectorAll('.tillkit-status [data-probe]').forEach(async (item) => {
    const probe = JSON.parse(item.dataset.probe);
    const fault = await findFault(probe);
    item.dataset.state = fault ? 'error' : 'ok';
    item.firstElementChild.textContent = fault ? probe.failed : probe.ok;
    if (fault) item.appendChild(document.createElement('p')).textContent = fault;
  });

  document.getElementById('tillkit-errors')?.focus();
}
