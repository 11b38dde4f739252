"""The ways in which a connection is made physically worse."""
import copy
import re

FIGURE = re.compile(r"(Rz |Ra |±|)(-?\d+(?:\.(?!\d{3}\b)\d+)?)( ?[^\d.,' ][^,]*|)")


def scale(holder, key, factor):
    match = FIGURE.fullmatch(str(holder.get(key))) if isinstance(holder, dict) else None
    if match:
        holder[key] = f"{match[1]}{float(match[2]) * factor:.4f}{match[3]}"


def loosen(part, random):
    """One grade coarser. Shafts from a to h and holes H keep their tightest limit."""
    match = re.fullmatch(r"([a-hH])(\d+)", str(part.get("tolerance")))
    if match:
        part["tolerance"] = match[1] + str(int(match[2]) + random.randint(1, 2))


def all_worse(connection, random):
    """Yields the name of each change, and the connection after it."""
    def more():
        return random.choice([1.001, random.uniform(1, 1.5), random.uniform(1.5, 20)])

    def less():
        return 1 / more()

    def case(changed):
        return random.choice(list(changed["loads"].values()))

    changes = {
        **{"more " + load: lambda c, load=load: scale(case(c), load, more())
           for load in ("torque", "power", "bending", "axial", "radial", "shaft_bending",
                        "safety_factor")},
        **{"added " + load: lambda c, load=load, unit=unit: case(c).setdefault(
            load, f"{10 ** random.uniform(1, 5):.0f} {unit}")
           for load, unit in (("bending", "Nm"), ("axial", "N"), ("radial", "N"))},
        "more speed": lambda c: [scale(one, "speed", more()) for one in c["loads"].values()
                                 if "power" not in one],
        "added case": lambda c: c["loads"].update(added={"torque": "1 Nm", "speed": "1 rpm"}),
        "added safety factor": lambda c: c.setdefault("safety_factor", f"{more():.4f}"),
        "larger bore": lambda c: scale(c["shaft"], "bore", more()),
        "added bore": lambda c: c["shaft"].setdefault("bore", f"{random.randint(1, 60)} mm"),
        "added keyway": lambda c: c["shaft"].update(keyway=True),
        "thinner hub": lambda c: scale(c.get("hub"), "outer_diameter", less()),
        "narrower hub": lambda c: scale(c.get("hub"), "width", less()),
        "less tightening": lambda c: scale(c.get("assembly"), "tightening_torque", less()),
        "less clamping force": lambda c: scale(c.get("assembly"), "clamping_force", less()),
        "lower rating": lambda c: scale(c["element"], "torque", less()),
        "molybdenum paste": lambda c: c.setdefault("assembly", {}).update(lubrication="mos2")}
    for part in ("shaft", "hub"):
        changes.update({
            "rougher " + part: lambda c, part=part: scale(c.get(part), "roughness", more()),
            "looser " + part: lambda c, part=part: loosen(c.get(part, {}), random),
            "weaker " + part: lambda c, part=part: scale(c.get(part, {}).get("material"), "yield",
                                                         less())})
    for name, change in changes.items():
        changed = copy.deepcopy(connection)
        change(changed)
        if changed != connection:
            yield name, changed
