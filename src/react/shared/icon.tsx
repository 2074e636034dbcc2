const PATHS = {
  search: 'M17.5 10.75a6.75 6.75 0 1 1-13.5 0 6.75 6.75 0 0 1 13.5 0M15.75 15.75 20 20',
  close: 'M6 6l12 12M18 6 6 18',
  down: 'm6 9 6 6 6-6',
  next: 'm9 6 6 6-6 6',
  previous: 'm15 6-6 6 6 6',
  filters: 'M4 7h16M7 12h10M10 17h4',
  recent: 'M20 12a8 8 0 1 1-16 0 8 8 0 0 1 16 0M12 8v4l3 2',
  tag: 'M4 4h7l9 9-7 7-9-9zM8 8h.01',
  picture: 'M4 5h16v14H4zM4 16l5-5 4 4 2-2 5 4M15.5 9h.01',
};

export type IconName = keyof typeof PATHS;

/** Sized and stroked by attributes, so that it needs no stylesheet. */
export function Icon({ name }: { name: IconName }) {
  return (
    <svg
      className="aisle-icon"
      data-icon={name}
      aria-hidden
      viewBox="0 0 24 24"
      width="18"
      height="18"
      fill="none"
      stroke="currentColor"
      strokeWidth="1.8"
      strokeLinecap="round"
      strokeLinejoin="round"
    >
      <path d={PATHS[name]} />
    </svg>
  );
}
