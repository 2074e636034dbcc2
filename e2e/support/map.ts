import { expect } from '@playwright/test';
import { button, params } from './search-page.js';

export const canvas = (page) => page.locator('.aisle-map-canvas');
export const markers = (page) => page.locator('.aisle-map [data-count]');

/** How many items the markers on the map stand for. */
export const markedTotal = (page) =>
  markers(page).evaluateAll((all) => all.reduce((sum, marker) => sum + Number(marker.dataset.count), 0));

export async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** The pixel at fractions of the map's width and height. */
export async function pixelAt(page, [across, down]) {
  await canvas(page).scrollIntoViewIfNeeded();
  const { x, y, width, height } = await canvas(page).boundingBox();
  return { x: x + width * across, y: y + height * down };
}

export async function drag(page, from, to) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 4 });
  // A map that is let go of while moving glides on.
  await page.waitForTimeout(80);
  await page.mouse.move(to.x, to.y);
  await page.mouse.up();
}

export async function drawSquare(page, from, to) {
  await button(page, 'Draw a square').click();
  await drag(page, await pixelAt(page, from), await pixelAt(page, to));
  await expect(page).toHaveURL(/area=box/);
}

export async function drawPolygon(page, corners) {
  await button(page, 'Draw a polygon').click();
  for (const corner of corners) {
    const { x, y } = await pixelAt(page, corner);
    await page.mouse.click(x, y);
  }
  await button(page, 'Finish').click();
  await expect(page).toHaveURL(/area=polygon/);
}

/** The URL's area, as its kind and its numbers. */
export async function readArea(page) {
  const [type, numbers = ''] = (await params(page)).get('area')?.split(':') ?? [];
  return { type, numbers: numbers.split(',').map(parseFloat) };
}

const CONTAINS = {
  box: ([south, west, north, east], lat, lon) => lat >= south && lat <= north && lon >= west && lon <= east,
  polygon(numbers, lat, lon) {
    let isInside = false;
    for (let index = 0; index < numbers.length; index += 2) {
      const [lat1, lon1, lat2, lon2] = [0, 1, 2, 3].map((step) => numbers[(index + step) % numbers.length]);
      if (lat1 > lat !== lat2 > lat && lon < lon1 + ((lat - lat1) / (lat2 - lat1)) * (lon2 - lon1))
        isInside = !isInside;
    }
    return isInside;
  },
  near([centreLat, centreLon, km], lat, lon) {
    const [a, b, turn] = [centreLat, lat, lon - centreLon].map((degrees) => (degrees * Math.PI) / 180);
    return (
      6371.0088 *
        Math.acos(Math.min(1, Math.sin(a) * Math.sin(b) + Math.cos(a) * Math.cos(b) * Math.cos(turn))) <=
      km
    );
  },
};

/** The rows inside the URL's area, by brute force. */
export async function withinArea(page, rows) {
  const { type, numbers } = await readArea(page);
  if (!type) return rows;
  return rows.filter(({ latitude, longitude }) =>
    [-360, 0, 360].some((turn) => CONTAINS[type](numbers, latitude, longitude + turn)),
  );
}
