import { describe, expect, it } from 'vitest';
import { formatArea, parseArea, toShape } from '../../state/area.js';
import { boxArea, drawArea, handlesOf, moveArea, moveHandle, outlineOf } from './areas.js';
import { boundsOf, metresBetween } from './geometry.js';

const at = (lat, lon) => ({ lat, lon });

describe('drawing', () => {
  it('M1: a square on another copy of the world is the same square', () => {
    for (const turns of [-2, 0, 1]) {
      const area = drawArea('box', [at(48, 12 + 360 * turns), at(45, 9 + 360 * turns)], 'km');
      expect(formatArea(area)).toBe('box:45,9,48,12');
    }
  });

  it('M1: a view wider than the world covers every longitude', () => {
    expect(formatArea(boxArea({ south: -60, west: -130, north: 70, east: 410 }))).toBe('box:-60,-180,70,180');
  });

  it('M2: a square across 180° stays narrow, whichever way it is drawn', () => {
    const corners = [at(-15, 176), at(-20, 182)];
    expect(formatArea(drawArea('box', corners, 'km'))).toBe('box:-20,176,-15,182');
    expect(drawArea('box', corners.toReversed(), 'km')).toEqual(drawArea('box', corners, 'km'));
  });

  it('keeps a polygon with an edge of over 180° as wide as it was drawn', () => {
    const drawn = drawArea('polygon', [at(50, -110), at(50, 110), at(0, 110), at(0, -110)], 'km');
    const { coordinates } = toShape(parseArea(formatArea(drawn))).data;
    expect(boundsOf(coordinates)).toEqual({ south: 0, west: -110, north: 50, east: 110 });
  });

  it('measures a radius in the unit asked for', () => {
    expect(drawArea('near', [at(0, 0), at(1, 0)], 'km').distance).toBe('111km');
    expect(drawArea('near', [at(0, 0), at(1, 0)], 'mi').distance).toBe('69.1mi');
  });

  it('makes nothing of too few points', () => {
    expect(drawArea('box', [at(0, 0)], 'km')).toBeUndefined();
    expect(drawArea('polygon', [at(0, 0), at(1, 1)], 'km')).toBeUndefined();
  });
});

describe('outlines', () => {
  it('draws a linked box or polygon that crosses 180° the short way', () => {
    for (const link of ['box:-20,176,-15,-178', 'polygon:-20,176,-20,-178,-15,-178,-15,176']) {
      expect(boundsOf(outlineOf(parseArea(link)))).toEqual({ south: -20, west: 176, north: -15, east: 182 });
    }
  });

  it('draws a circle at its true distance all round', () => {
    const area = parseArea('near:60,179,1500km');
    for (const point of outlineOf(area)) expect(metresBetween(area.centre, point)).toBeCloseTo(1_500_000, 0);
  });

  it('closes a circle over the pole that it holds', () => {
    expect(boundsOf(outlineOf(parseArea('near:80,20,2000km'))).north).toBe(90);
    expect(boundsOf(outlineOf(parseArea('near:-80,20,2000km'))).south).toBe(-90);
  });
});

describe('adjusting', () => {
  it('holds the opposite corner of a box, even when dragged past it', () => {
    const box = parseArea('box:0,0,10,10');
    expect(formatArea(moveHandle(box, 0, at(20, -5), 'km'))).toBe('box:0,-5,20,10');
    expect(formatArea(moveHandle(box, 0, at(-4, 15), 'km'))).toBe('box:-4,10,0,15');
  });

  it('moves one corner of a polygon, or all of them', () => {
    const polygon = parseArea('polygon:0,0,0,10,10,5');
    expect(formatArea(moveHandle(polygon, 2, at(12, 6), 'km'))).toBe('polygon:0,0,0,10,12,6');
    expect(formatArea(moveArea(polygon, ({ lat, lon }) => at(lat + 1, lon)))).toBe('polygon:1,0,1,10,11,5');
  });

  it('moves a circle by its centre and sizes it by its edge', () => {
    const circle = parseArea('near:0,0,50km');
    expect(metresBetween(...handlesOf(circle))).toBeCloseTo(50_000);
    expect(formatArea(moveHandle(circle, 0, at(5, 5), 'km'))).toBe('near:5,5,50km');
    expect(formatArea(moveHandle(circle, 1, at(0, 2), 'km'))).toBe('near:0,0,222km');
  });
});
