// Sorts finite values with their rows, by spreading them over buckets of equal width and then doing so within each.
// That takes a fraction of the time of sorting with a comparison, and all but the first spread stay in the cache.
const MOST_BUCKETS: number = 4096;
/** A run this short is sorted by insertion. */
const SHORT_RUN: number = 32;

/** Values, and the rows that they came from. */
export interface Listed {
  values: Float64Array;
  rows: Int32Array;
}

export function roomFor(length: number): Listed {
  return { values: new Float64Array(length), rows: new Int32Array(length) };
}

/** `to` may be `from` itself. */
function insert(from: Listed, to: Listed, start: number, end: number): void {
  const { values, rows } = to;
  const { values: givenValues, rows: givenRows } = from;
  for (let i = start; i < end; i++) {
    const value = givenValues[i];
    const row = givenRows[i];
    let place = i;
    for (; place > start && values[place - 1] > value; place--) {
      values[place] = values[place - 1];
      rows[place] = rows[place - 1];
    }
    values[place] = value;
    rows[place] = row;
  }
}

/** By depth, where each bucket ends. Making them anew for every short run would double the time. */
const bucketEnds: Int32Array[] = [];

/** Copies a run into buckets, and gives their number: 0 if its values are all equal. */
function spread(from: Listed, to: Listed, start: number, end: number, ends: Int32Array): number {
  const { values, rows } = from;
  let least = values[start];
  let most = least;
  for (let i = start; i < end; i++) {
    if (values[i] < least) least = values[i];
    if (values[i] > most) most = values[i];
  }
  if (!(most > least)) return 0;
  const buckets = Math.min(end - start, MOST_BUCKETS);
  // In this unit, neither the width nor its reciprocal overflows.
  const unit = most - least > 1 ? 0.5 : 2 ** 100;
  const origin = unit * least;
  const scale = (buckets - 0.5) / (unit * most - origin);
  for (let bucket = 0; bucket <= buckets; bucket++) ends[bucket] = 0;
  for (let i = start; i < end; i++) ends[(((unit * values[i] - origin) * scale) | 0) + 1]++;
  ends[0] = start;
  for (let bucket = 1; bucket < buckets; bucket++) ends[bucket] += ends[bucket - 1];
  const { values: nextValues, rows: nextRows } = to;
  for (let i = start; i < end; i++) {
    const place = ends[((unit * values[i] - origin) * scale) | 0]++;
    nextValues[place] = values[i];
    nextRows[place] = rows[i];
  }
  return buckets;
}

/** Sorts a run of `from` into `sorted`, which is `from` or `other`. */
function sortRun(
  from: Listed,
  other: Listed,
  sorted: Listed,
  start: number,
  end: number,
  depth: number,
): void {
  const ends = (bucketEnds[depth] ??= new Int32Array(MOST_BUCKETS + 1));
  const buckets = spread(from, other, start, end, ends);
  if (buckets === 0) return insert(from, sorted, start, end);
  // Short buckets side by side take one insertion, in which no value leaves its bucket.
  let waiting = start;
  for (let bucket = 0, first = start; bucket < buckets; first = ends[bucket++]) {
    if (ends[bucket] - first <= SHORT_RUN) continue;
    insert(other, sorted, waiting, first);
    waiting = ends[bucket];
    sortRun(other, from, sorted, first, waiting, depth + 1);
  }
  insert(other, sorted, waiting, end);
}

/** Sorts the first `count` in place, with ties in their own order. `spare` is written over. */
export function sortListed(listed: Listed, count: number, spare: Listed): void {
  sortRun(listed, spare, listed, 0, count, 0);
}

/** The indices from the smallest value to the largest, with ties in their own order. */
export function orderOf(values: Float64Array): Int32Array {
  const listed = { values: values.slice(), rows: new Int32Array(values.length) };
  for (let row = 0; row < values.length; row++) listed.rows[row] = row;
  sortListed(listed, values.length, roomFor(values.length));
  return listed.rows;
}
