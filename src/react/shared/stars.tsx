/** Five stars, filled as far as `rating`. Only a picture: say the number beside it. */
export function Stars({ rating }: { rating: number }) {
  const whole = Math.max(0, Math.min(5, Math.round(rating)));
  return (
    <span className="aisle-stars" aria-hidden style={{ backgroundSize: `${rating * 20}% 100%` }}>
      {'★'.repeat(whole).padEnd(5, '☆')}
    </span>
  );
}
