// An element's place as points, and back. Whether they make a floor is for the server to say.

export const exact = (value) => Number(value.toFixed(6));

export function points({ place }) {
  if (place.outline)
    return String(place.outline[0]) === String(place.outline.at(-1))
      ? place.outline.slice(0, -1)
      : place.outline;
  if (place.x) return corners([place.x[0], place.y[0]], [place.x[1], place.y[1]]);
  return place.at ? [place.at] : [place.from, place.to];
}

export const corners = ([x0, y0], [x1, y1]) => [
  [x0, y0],
  [x1, y0],
  [x1, y1],
  [x0, y1],
];

/** [[least x, most x], [least y, most y]] */
export const extent = (all) =>
  [0, 1].map((axis) =>
    all.reduce(
      ([low, high], point) => [Math.min(low, point[axis]), Math.max(high, point[axis])],
      [Infinity, -Infinity],
    ),
  );

export const boxCorners = ([x, y]) => corners([x[0], y[0]], [x[1], y[1]]);

export const middle = (all) => extent(all).map(([low, high]) => (low + high) / 2);

export const shifted = (all, by) =>
  all.map((point) => point.map((at, axis) => exact(at + by[axis])));

export const sides = (all) => all.map((point, n) => [point, all[(n + 1) % all.length]]);

/** What to state so that an element has these points. */
export function placing({ name, place }, all) {
  const [x, y] = extent(all);
  const values = place.outline
    ? { outline: all }
    : place.x
      ? { x, y }
      : place.at
        ? { at: all[0] }
        : { from: all[0], to: all[1] };
  const changed = Object.entries(values).filter(
    ([fact, value]) => String(value) !== String(place[fact]),
  );
  return Object.fromEntries(changed.map(([fact, value]) => [`${name}.${fact}`, value]));
}

/** The coordinates along an axis at which these elements have a corner or an end. */
export const marks = (elements, axis) =>
  [...new Set(elements.flatMap(points).map((point) => point[axis]))].sort((a, b) => a - b);

function holds(all, [x, y]) {
  return sides(all).filter(([a, b]) => a[0] > x && a[1] > y !== b[1] > y).length % 2 === 1;
}

/** Where a slab's name fits: its middle, or that of its largest cell if it is not a rectangle. */
export function roomIn(all) {
  const [xs, ys] = [0, 1].map((axis) => marks([{ place: { outline: all } }], axis));
  const cells = xs.slice(1).flatMap((x, i) =>
    ys.slice(1).map((y, j) => [
      [xs[i], x],
      [ys[j], y],
    ]),
  );
  const area = ([x, y]) => (x[1] - x[0]) * (y[1] - y[0]);
  return (
    cells
      .filter((cell) => holds(all, middle(boxCorners(cell))))
      .sort((a, b) => area(b) - area(a))[0] ?? extent(all)
  );
}
