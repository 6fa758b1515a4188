// The one reader of a range that is a sample. No cell that may be a value is dropped without an error.
import { valuesIn } from "../../samples/line";
import type { Call, Grid, Host } from "../call";
import { heldError, numberInText, readCell, readChecked } from "../cell";
import type { Parameter } from "../definition";
import { Fault, showText } from "../fault";
import { plainCharacters } from "../plain-characters";
import { argumentNamed } from "../settings";
import type { Shape } from "../shape";
import { parseCensoredText, type Censored } from "./censored-text";
import { findMarks } from "./marks";
import { kindOfText, mayBeHeader, type TextKind } from "./text-kind";

export interface SampleRules {
  /** For the fits that have always skipped words among the numbers, and a first "5 mg". */
  skipsWords?: boolean;
  takesCensored?: boolean;
}

/** A range's cells by their index in reading order, so that several ranges can be lined up. */
export interface Sample extends Shape {
  /** NaN where a cell is blank, skipped or censored. */
  values: Float64Array;
  censored: Map<number, Censored>;
  /** The cells that were skipped as titles or headers. */
  headers: Map<number, string>;
  /** How many placeholders and words were skipped, headers aside. */
  skipped: number;
}

interface Text {
  index: number;
  text: string;
  kind: TextKind;
}

/** "row 3 of the range", with the column if there are several. */
export function placeIn(cols: number, index: number): string {
  return `row ${Math.floor(index / cols) + 1}${cols > 1 ? `, column ${(index % cols) + 1}` : ""} of the range`;
}

/** Texts that differ only in their numbers have one pattern. */
function patternOf(text: string): string {
  return text.toLowerCase().replace(/[\d.,]+/g, "0");
}

class SampleReader {
  readonly sample: Sample;
  /** The columns, or the whole of a single row. */
  private readonly lines: number;
  private readonly firstFilled: number[];
  private readonly holdsValues: boolean[];
  private firstValue: number = Infinity;
  private readonly texts: Text[] = [];

  constructor(
    private readonly grid: Grid,
    private readonly parameter: Parameter,
    private readonly host: Host,
    private readonly rules: SampleRules,
  ) {
    const [rows, cols] = [grid.length, grid[0].length];
    const values = new Float64Array(rows * cols).fill(NaN);
    this.sample = { rows, cols, values, censored: new Map(), headers: new Map(), skipped: 0 };
    this.lines = rows === 1 ? 1 : cols;
    this.firstFilled = Array(this.lines).fill(Infinity);
    this.holdsValues = Array(this.lines).fill(false);
  }

  read(): Sample {
    const { grid, sample } = this;
    for (let row = 0, index = 0; row < sample.rows; row++) {
      for (let col = 0; col < sample.cols; col++) this.readCell(grid[row][col], index++);
    }
    this.checkFirstCells();
    this.texts.forEach((text) => this.skip(text));
    this.checkWords();
    return sample;
  }

  private refuse(index: number, reason: string): never {
    throw new Fault("type", `${this.parameter.name} ${reason} (${placeIn(this.sample.cols, index)})`);
  }

  private textAt(index: number): string {
    const cell = this.grid[Math.floor(index / this.sample.cols)][index % this.sample.cols];
    return typeof cell === "string" ? plainCharacters(cell) : "";
  }

  private note(index: number, isValue: boolean): void {
    const line = index % this.lines;
    if (index < this.firstFilled[line]) this.firstFilled[line] = index;
    if (!isValue) return;
    this.holdsValues[line] = true;
    if (index < this.firstValue) this.firstValue = index;
  }

  private readCell(cell: unknown, index: number): void {
    if (typeof cell === "string" && !heldError(cell, "")) {
      const text = plainCharacters(cell);
      if (text === "") return;
      if (numberInText(text) === "not a number") return this.readText(text, index);
    }
    const value = readChecked(cell, this.parameter, this.host);
    if (value instanceof Fault) {
      const hint = readCell(cell, "", this.host) === 0 ? "; Excel may pass a blank as 0" : "";
      throw new Fault(
        value.kind,
        `${value.reason} (${placeIn(this.sample.cols, index)}${hint})`,
        value.inputError,
      );
    }
    if (value === undefined) return;
    this.sample.values[index] = value + 0;
    this.note(index, true);
  }

  private readText(text: string, index: number): void {
    const censored = parseCensoredText(text);
    this.note(index, Boolean(censored));
    if (!censored) this.texts.push({ index, text, kind: kindOfText(text) });
    else if (this.rules.takesCensored) this.sample.censored.set(index, censored);
    else this.refuse(index, `must be a number, got ${showText(text)}`);
  }

  /** A first cell such as "(2024)" is a value only if its column has another like it. */
  private checkFirstCells(): void {
    const { lines, sample } = this;
    for (const first of this.firstFilled.filter((index) => index < Infinity)) {
      const text = this.textAt(first);
      const isCensored = sample.censored.has(first);
      if (!mayBeHeader(text) || (Number.isNaN(sample.values[first]) && !isCensored)) continue;
      const marks = (other: string): string => other.replace(/[^(A-Z]/g, "");
      let hasLike = false;
      for (let index = first + lines; index < sample.values.length && !hasLike; index += lines) {
        hasLike = isCensored
          ? sample.censored.has(index)
          : !Number.isNaN(sample.values[index]) && marks(this.textAt(index)) === marks(text);
      }
      if (hasLike) continue;
      this.refuse(
        first,
        `starts with ${showText(text)}, which may be a header or a value: leave it out, or put a header above it`,
      );
    }
  }

  private isHeader({ index, text, kind }: Text): boolean {
    const { lines, firstValue, firstFilled, rules } = this;
    if (index > firstValue) return false;
    if (kind === "quantity") return Boolean(rules.skipsWords) && index === firstFilled[index % lines];
    if (kind !== "heading") return kind === "word";
    const above = [...this.sample.headers].filter(([other]) => other % lines === index % lines);
    return !above.some(([, header]) => patternOf(header) === patternOf(text));
  }

  private skip(entry: Text): void {
    const { index, text, kind } = entry;
    const isLabel = kind === "word" || (kind === "unmeasured" && !this.holdsValues[index % this.lines]);
    if (kind !== "placeholder" && this.isHeader(entry)) this.sample.headers.set(index, text);
    else if (kind === "placeholder" || (isLabel && this.rules.skipsWords)) this.sample.skipped++;
    else this.refuse(index, `must be a number, got ${showText(text)}`);
  }

  private checkWords(): void {
    const { texts, firstValue, parameter } = this;
    if (texts.length === 0) return;
    // "Too few points" alone would puzzle someone who selected a full column of "yes".
    if (firstValue === Infinity) {
      const example = showText(texts[texts.length - 1].text);
      throw new Fault(
        "domain",
        `${parameter.name} has too few points: it holds no numbers, only text such as ${example}`,
      );
    }
    const words = texts.filter(({ kind }) => kind === "word").map(({ index }) => index);
    const line = findMarks(this.grid, words, Math.floor(firstValue / this.sample.cols));
    if (!line) return;
    throw new Fault(
      "type",
      `${parameter.name} has failed or survived marks in its ${line}: give the lives alone as ${parameter.name}, and the marks as the argument observed`,
    );
  }
}

/** Reads the argument with that name. Throws at a cell that is bad, and says where it is. */
export function readSample(call: Call, name: string, rules: SampleRules = {}): Sample {
  const { parameter, grid = [[""]] } = argumentNamed(call, name);
  return new SampleReader(grid, parameter, call.host, rules).read();
}

/** The exact values, in reading order. */
export function valuesOf({ values }: Sample): Float64Array {
  const { length } = values;
  return valuesIn({ cells: values, first: 0, stride: 1, length }, new Float64Array(length));
}
