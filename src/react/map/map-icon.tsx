const PATHS = {
  box: 'M4 4h12v12H4z',
  polygon: 'M8 3l9 3-2 10-8 1-4-7z',
  near: 'M10 3a7 7 0 1 0 0 14 7 7 0 0 0 0-14zM10 10h7',
  locate: 'M17 3L3 9l6 2 2 6z',
  zoomIn: 'M10 4v12M4 10h12',
  zoomOut: 'M4 10h12',
  fit: 'M3 7V3h4M13 3h4v4M17 13v4h-4M7 17H3v-4',
  close: 'M5 5l10 10M15 5L5 15',
};

export function MapIcon({ name }: { name: keyof typeof PATHS }) {
  return (
    <svg className="aisle-map-icon" viewBox="0 0 20 20" width="18" height="18" aria-hidden="true">
      <path
        d={PATHS[name]}
        fill="none"
        stroke="currentColor"
        strokeWidth="1.6"
        strokeLinecap="round"
        strokeLinejoin="round"
      />
    </svg>
  );
}
