// A shop that moves between its pages with pushState. `?infinite` and `?theme=` choose how it shows the kit.
import { StrictMode, useEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { SearchDialog, SearchProvider, Storefront } from '../../src/react/index.js';

const options = new URLSearchParams(location.search);

function Host() {
  const [path, setPath] = useState(location.pathname);
  useEffect(() => {
    const follow = () => setPath(location.pathname);
    addEventListener('popstate', follow);
    return () => removeEventListener('popstate', follow);
  }, []);

  function onClick(event) {
    const link = event.target.closest('a[href]');
    if (!link || event.defaultPrevented) return;
    event.preventDefault();
    history.pushState(null, '', link.href);
    setPath(location.pathname);
    scrollTo(0, 0);
  }

  if (path !== '/') return <h2>Product page</h2>;
  return (
    <div onClick={onClick}>
      <SearchProvider catalog="/catalog.json" theme={options.get('theme') ?? undefined}>
        <a href="/?q=lamp">Lamps</a> <SearchDialog />
        <Storefront infinite={options.has('infinite')} />
      </SearchProvider>
    </div>
  );
}

createRoot(document.getElementById('root')).render(
  <StrictMode>
    <Host />
  </StrictMode>,
);
