// DIST and DIST_FROM: a family's distribution, from cells.
import type { Family } from "../../distributions/family";
import { familyLaw } from "../../distributions/law/family-law";
import type { Law } from "../../distributions/law/law";
import { fromKnown } from "../../distributions/match/known";
import { familyNamed, lawOfText } from "../../distributions/text/build";
import type { Call, Grid, Result } from "../../engine/call";
import { heldError, isBlank, readCell, readChecked } from "../../engine/cell";
import { Fault, showNumber, toFault, withReasonShown } from "../../engine/fault";
import { plainCharacters } from "../../engine/plain-characters";
import { kindOfText } from "../../engine/sample/text-kind";
import { broadcast, isSingle, shapeOf, showShape, type Shape } from "../../engine/shape";
import { withinTime } from "../../numerics/time-limit";
import { CELL_SECONDS, cellText } from "./read-law";

function cellAt(grid: Grid, row: number, col: number): unknown {
  return grid[grid.length === 1 ? 0 : row][grid[0].length === 1 ? 0 : col];
}

function orThrow<T>(value: T | Fault): T {
  if (value instanceof Fault) throw value;
  return value;
}

/** Loading a family costs more than making one of its distributions. */
function familyReader({ registry }: Call): (cell: unknown) => Family | undefined {
  const known = new Map<unknown, Family>();
  return (cell) => {
    orThrow(heldError(cell, "prefix"));
    if (isBlank(cell)) return undefined;
    if (!known.has(cell))
      known.set(
        cell,
        withReasonShown(() => familyNamed(registry, plainCharacters(String(cell)))),
      );
    return known.get(cell);
  };
}

function texts(
  call: Call,
  { rows, cols }: Shape,
  make: (row: number, col: number) => Law | undefined,
): Result {
  const textAt = (row: number, col: number): unknown => {
    try {
      const law = withReasonShown(() => withinTime(CELL_SECONDS, () => make(row, col)));
      return law ? cellText(call, law) : "";
    } catch (error) {
      return call.fail(toFault(error));
    }
  };
  return Array.from({ length: rows }, (_, row) => Array.from({ length: cols }, (_, col) => textAt(row, col)));
}

export function dist(call: Call): Result {
  const [prefixes, ...given] = call.args.map((grid) => grid ?? [[""]]);
  const isPacked = given.length === 1 && given[0][0].length > 1;
  const shapes = given.map((grid, i) => ({
    ...shapeOf(grid, `parameter ${i + 1}`),
    ...(isPacked && { cols: 1 }),
  }));
  const shape = broadcast([shapeOf(prefixes, "prefix"), ...shapes]);
  const familyIn = familyReader(call);
  const isText = (cell: unknown): cell is string =>
    given.length === 0 && typeof cell === "string" && cell.includes("(");

  // A single value that is bad for every cell fails the whole call.
  const only =
    isSingle(shapeOf(prefixes, "")) && !isText(prefixes[0][0]) ? familyIn(prefixes[0][0]) : undefined;
  only?.parameters.forEach((rule, i) => {
    if (given[i] && isSingle(shapeOf(given[i], ""))) orThrow(readChecked(given[i][0][0], rule, call.host));
  });

  return texts(call, shape, (row, col) => {
    const prefix = cellAt(prefixes, row, col);
    if (isText(prefix)) return lawOfText(call.registry, plainCharacters(prefix));
    const family = familyIn(prefix);
    if (!family) return undefined;
    const cells = isPacked
      ? given[0][given[0].length === 1 ? 0 : row]
      : given.map((grid) => cellAt(grid, row, col));
    const { parameters } = family;
    const values = cells.map((cell, i) =>
      orThrow(readChecked(cell, parameters[i] ?? { name: "a surplus value" }, call.host)),
    );
    const surplus = values.slice(parameters.length).find((value) => value !== undefined);
    if (surplus !== undefined) {
      const names = parameters.map(({ name }) => name).join(", ");
      throw new Fault(
        "type",
        `${family.prefix} takes only ${names}, so the value ${showNumber(surplus)} is one too many`,
      );
    }
    const own = values.slice(0, parameters.length);
    return own.includes(undefined)
      ? undefined
      : familyLaw(
          family,
          (own as number[]).map((value) => value + 0),
        );
  });
}

/** A header as the text form names it: "P 10" and "10%" are p10. */
function nameIn(cell: unknown): string {
  orThrow(heldError(cell, "names"));
  const text = plainCharacters(String(cell ?? ""))
    .toLowerCase()
    .replace(/\s+/g, "")
    .replace(",", ".");
  return text
    .replace(/^([\d.]+)%$/, "p$1")
    .replace(/^(st(d|andard)?\.?dev(iation|\.)?|std)$/, "sd")
    .replace("mostlikely", "mode");
}

export function distFrom(call: Call): Result {
  const [prefixes, header, values] = call.args as Grid[];
  // Names in a column take their values from columns.
  const isColumn = header.length > 1 && header[0].length === 1;
  const rows = isColumn ? values[0].map((_, col) => values.map((cells) => cells[col])) : values;
  const names = header.flat().map(nameIn);
  if ((header.length > 1 && !isColumn) || rows[0].length !== names.length) {
    const [first, second] = [header, values].map((grid) => showShape(shapeOf(grid, "")));
    throw new Fault(
      "type",
      `names must be one row, with a name for each column of values, got ${first} and ${second}`,
    );
  }
  const shape = broadcast([shapeOf(prefixes, "prefix"), { name: "values", rows: rows.length, cols: 1 }]);
  const familyIn = familyReader(call);
  if (isSingle(shapeOf(prefixes, ""))) familyIn(prefixes[0][0]);

  return texts(call, shape, (row, col) => {
    const family = familyIn(cellAt(prefixes, row, col));
    const known = rows[rows.length === 1 ? 0 : row].flatMap((cell, i): [string, number][] => {
      if (typeof cell === "string" && kindOfText(plainCharacters(cell)) === "placeholder") return [];
      const value = orThrow(readCell(cell, names[i] || "a value", call.host));
      return value === undefined ? [] : [[names[i], value + 0]];
    });
    return family && known.length > 0 ? fromKnown(family, known) : undefined;
  });
}
