/** A column or row within a range's values, which is read where it lies. NaN marks a missing value. */
export interface Line {
  cells: Float64Array;
  first: number;
  stride: number;
  length: number;
}

export function hasValueAt({ cells, first, stride }: Line, place: number): boolean {
  return !Number.isNaN(cells[first + place * stride]);
}

/** The values that are there, at the start of `room`. */
export function valuesIn({ cells, first, stride, length }: Line, room: Float64Array): Float64Array {
  let count = 0;
  for (let place = 0; place < length; place++) {
    const value = cells[first + place * stride];
    if (value === value) room[count++] = value;
  }
  return room.subarray(0, count);
}
