import type { FieldPath } from "../engine/protocol";
import { idOf } from "./labels";

/** A group's further fields are one stop for Tab, and the arrow keys go through them. */
export function moveAmongChips({ key, target }: KeyboardEvent): void {
  const { nextElementSibling, previousElementSibling } = target as HTMLElement;
  const chip = { ArrowRight: nextElementSibling, ArrowLeft: previousElementSibling }[key];
  if (chip instanceof HTMLElement) chip.focus();
}

/** False if the form does not show it. */
export function focusField(path: FieldPath): boolean {
  const element = document.getElementById(idOf(path));
  const control = element?.querySelector<HTMLElement>("input, select") ?? element;
  control?.focus({ preventScroll: true });
  control?.scrollIntoView({ block: "center" });
  return element !== null;
}
