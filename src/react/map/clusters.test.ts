import fc from 'fast-check';
import { expect, it } from 'vitest';
import { mergeClusters, moveNear } from './clusters.js';

const cluster = (lat, lon, count) => ({
  lat,
  lon,
  count,
  bounds: { south: lat, west: lon, north: lat, east: lon },
});
const project = ({ lat, lon }) => ({ x: lon * 4, y: lat * 4 });
const sum = (clusters) => clusters.reduce((total, { count }) => total + count, 0);

it('joins clusters that would touch at their weighted centre, and leaves the others', () => {
  const lone = { ...cluster(50, 50, 1), id: 'a' };
  expect(mergeClusters([cluster(0, 4, 1), lone, cluster(0, 0, 3)], project)).toEqual([
    { lat: 0, lon: 1, count: 4, bounds: { south: 0, west: 0, north: 0, east: 4 } },
    lone,
  ]);
});

it('loses no item and leaves no marker on top of another', () => {
  const degrees = fc.integer({ min: -60, max: 60 });
  const clusters = fc.array(fc.tuple(degrees, degrees, fc.integer({ min: 1, max: 50 })), { size: 'large' });
  fc.assert(
    fc.property(clusters, (rows) => {
      const given = rows.map((row) => cluster(...row));
      const merged = mergeClusters(given, project);
      expect(sum(merged)).toBe(sum(given));
      const gaps = merged.flatMap((a, index) =>
        merged.slice(index + 1).map((b) => 4 * Math.hypot(a.lat - b.lat, a.lon - b.lon)),
      );
      expect(Math.min(...gaps)).toBeGreaterThanOrEqual(14);
    }),
    { seed: 1, numRuns: 50 },
  );
});

it('M2: shows a cluster beyond 180° beside its neighbours', () => {
  expect(moveNear(cluster(-17, -179, 2), 178)).toEqual(cluster(-17, 181, 2));
});
