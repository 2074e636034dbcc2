// A page's own React, of any version, with a state of its own and Aisle's elements among its children.
export function startHost(React, render) {
  const h = React.createElement;
  function Host() {
    const [isList, setIsList] = React.useState(false);
    return h(
      'aisle-search',
      { catalog: 'products.csv' },
      h('button', { onClick: () => setIsList(!isList) }, `React ${React.version}`),
      h('aisle-search-box', { suggestions: 'false' }),
      isList && h('aisle-stats'),
      h('aisle-hits', { layout: isList ? 'list' : 'grid' }, h('template', null, h('b', null, '{title}'))),
    );
  }
  render(h(Host), document.querySelector('#host'));
}
