import type { Measure } from "../engine/outputs";

const figures = new Intl.NumberFormat("en", { maximumSignificantDigits: 5, useGrouping: "min2" });

export function measureText(measure: unknown): string {
  if (typeof measure !== "object" || measure === null) return "–";
  const { value, unit } = measure as Measure;
  return `${figures.format(value).replaceAll(",", "\u202f")}\u00a0${unit}`;
}

/** As on the sheet, an overload never reads as 100 %. */
export function percentText(ratio: Measure | null): string {
  if (ratio === null) return "–";
  return `${Math.max(Math.round(ratio.value * 100), ratio.value > 1 ? 101 : 0)}\u00a0%`;
}
