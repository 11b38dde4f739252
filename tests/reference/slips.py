"""The ways in which one slip of the hand damages a design's text."""
import re

UNIT = re.compile(
    r"(?<=[\d\"] )(kNm|daNm|Nm|kN|daN|N|MPa|GPa|N/mm²|kW|mm|in|rpm|µm|°C|°F)(?![\w/])")
OTHER_KIND = {"kNm": "kN", "daNm": "daN", "Nm": "N", "kN": "kNm", "daN": "daNm", "N": "Nm",
              "MPa": "mm", "GPa": "mm", "N/mm²": "N/mm", "kW": "kN", "mm": "MPa", "in": "lb",
              "rpm": "m", "µm": "N", "°C": "°", "°F": "°"}


def depth(line):
    return len(line) - len(line.lstrip(" "))


def shifted(line, by):
    return " " * max(depth(line) + by, 0) + line.lstrip(" ")


def of_indentation(lines, at):
    """Yields each slip's name, the lines that it writes, and how many lines they replace."""
    end = at + 1
    while end < len(lines) and depth(lines[end]) > depth(lines[at]):
        end += 1
    for by in (-8, -6, -4, -2, -1, 1, 2, 4):
        yield "indentation", [shifted(lines[at], by)], 1
        yield "indentation", [shifted(line, by) for line in lines[at:end]], end - at
    yield "indentation", [lines[at].replace("  ", "\t", 1)], 1
    yield "line break", [" ".join([lines[at], *map(str.strip, lines[at + 1:at + 2])])], 2


def each_replaced(line, pattern, replacements):
    for match in re.finditer(pattern, line):
        for replacement in replacements(match[0]):
            yield [line[:match.start()] + replacement + line[match.end():]]


def of_separators(line):
    kinds = {"decimal mark": (r"(?<=\d)[.,](?=\d)", lambda _: [".", ",", " "]),
             "group of digits": (r"(?<=\d) ?(?=\d{3}\b(?!-))", lambda _: [".", ",", " "]),
             "colon": (r": ?", lambda _: [" ", ":", "; ", "= "]),
             "comma": (r", ", lambda _: [" ", "; ", ". "]),
             "slash": (r"/", lambda _: ["", " ", "-"]),
             "sign": (r"(?<![\w])[-+](?=\d)", lambda _: ["", "\u00ad"]),
             "brace": (r"[{}]", lambda _: [""])}
    for name, (pattern, replacements) in kinds.items():
        for written in each_replaced(line, pattern, replacements):
            yield name, written, 1


def of_units(line):
    kinds = {"lost unit": lambda unit: [""],
             "case of a unit": lambda unit: [unit.lower(), unit.upper(), unit.swapcase()],
             "unit of another kind": lambda unit: [OTHER_KIND[unit]],
             "last letter of a unit": lambda unit: [unit[:-1]],
             "prefix of a unit": lambda unit: [unit[1:]]}
    for name, replacements in kinds.items():
        for written in each_replaced(line, UNIT, replacements):
            yield name, written, 1


def all_slips(text):
    """Yields each slip's name, the line before and after it, and the damaged text."""
    lines = text.splitlines()
    for at, line in enumerate(lines):
        if not line.strip() or line.lstrip().startswith("#"):
            continue
        for name, written, count in (*of_indentation(lines, at), *of_separators(line),
                                     *of_units(line)):
            if written != lines[at:at + count]:
                damaged = [*lines[:at], *written, *lines[at + count:]]
                yield name, line, written[0], "\n".join(damaged) + "\n"
