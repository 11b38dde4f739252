import type { Field, FieldPath } from "../engine/protocol";
import { labelOf } from "./labels";

export interface Placed {
  field: Field;
  path: FieldPath;
}

/** A line of a group: a value, or a group or list under its own heading. */
export interface Member extends Placed {
  label: string;
  /** The group that it stands for, whose findings it shows too. */
  stands?: FieldPath;
  /** The label of the one button that shows it and its like. */
  among?: string;
}

// A material is one line, its name, with further lines for the figures that are stated.
export function membersOf({ field, path }: Placed): Member[] {
  return field.children.flatMap((child) => {
    const own = [...path, child.name];
    const label = child.description === undefined ? child.name : labelOf(child.name);
    if (!child.children[0]?.shorthand) return [{ field: child, path: own, label }];
    return child.children.map((part) => ({
      field: part.shorthand ? { ...part, description: child.description } : part,
      path: [...own, part.name],
      ...(part.shorthand
        ? { label, stands: own }
        : { label: `${label}: ${part.name.replaceAll("_", " ")}`, among: `${label} figures` }),
    }));
  });
}
