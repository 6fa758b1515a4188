// Ranges that are the parts of one distribution.
import type { Law } from "../../distributions/law/law";
import type { Call, Grid, Result } from "../../engine/call";
import { Fault, withReasonShown } from "../../engine/fault";
import { placeIn, readSample } from "../../engine/sample/read-sample";
import { cellText, lawReader } from "./read-law";

/** Each cell's distribution or constant, in reading order. `refusesZero` is for where a stray 0 would change the result. */
export function lawsIn(call: Call, grid: Grid = [[""]], refusesZero: boolean): (Law | undefined)[] {
  const { name } = call.definition.parameters[0];
  const read = lawReader(call, name, true);
  const cells = grid.flat();
  return cells.map((cell, index) => {
    const isSuspect = refusesZero && cell === 0 && cells.length > 1;
    const law = isSuspect
      ? new Fault(
          "type",
          `${name} holds a 0, which Excel may pass for a blank: write DEGENERATE(0) if you mean it`,
        )
      : read(cell);
    if (!(law instanceof Fault)) return law;
    throw cells.length === 1
      ? law
      : new Fault(law.kind, `${law.reason} (${placeIn(grid[0].length, index)})`, law.inputError);
  });
}

/** Over every filled cell of every grid. */
export function filledLaws(call: Call, grids: (Grid | undefined)[], refusesZero: boolean): Law[] {
  return grids.flatMap((grid) => lawsIn(call, grid, refusesZero).flatMap((law) => law ?? []));
}

/** The items that are there, and the number beside each in the argument `other`. Half a pair is an error. */
export function paired<T>(
  call: Call,
  name: string,
  items: (T | undefined)[],
  other: string,
): [T[], number[]] {
  const { values, cols } = readSample(call, other);
  if (values.length !== items.length) {
    throw new Fault(
      "type",
      `${name} has ${items.length} cells and ${other} has ${values.length}, but they must line up`,
    );
  }
  // A weight of 0 beside nothing is a blank row in Excel.
  const lone = items.findIndex((item, i) => (item === undefined ? values[i] > 0 : Number.isNaN(values[i])));
  if (lone >= 0) {
    const [has, lacks] = items[lone] === undefined ? [other, name] : [name, other];
    throw new Fault("type", `${has} has a value where ${lacks} has none (${placeIn(cols, lone)})`);
  }
  return [
    items.flatMap((item) => item ?? []) as T[],
    Array.from(values).filter((_, i) => items[i] !== undefined),
  ];
}

/** The one cell that holds a distribution of these parts; blank if there are none. */
export function madeOf<T>(call: Call, parts: T[], make: (parts: T[]) => Law): Result {
  return withReasonShown(() => [[parts.length === 0 ? "" : cellText(call, make(parts))]]);
}
