"""Reads a drawing as the browser has laid it out."""
import itertools
import re

MM_PER_PIXEL = 25.4 / 96


def boxes(page, selector):
    """Left, top, right and bottom of each element, in mm on paper."""
    found = page.each(selector, "(b => [b.left, b.top, b.right, b.bottom])"
                                "(e.getBoundingClientRect())")
    return [[side * MM_PER_PIXEL for side in box] for box in found]


def assert_legible(page, svg):
    """Nothing is cut off, and no label covers another."""
    (frame,) = boxes(page, svg)
    for box in boxes(page, svg + " > *"):
        assert frame[0] <= box[0] and frame[1] <= box[1], svg
        assert box[2] <= frame[2] and box[3] <= frame[3], svg
    for a, b in itertools.combinations(boxes(page, svg + " text"), 2):
        assert a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1], svg


def paper_points(page, selector):
    """The points of each path or circle."""
    found = page.each(selector, "e.getAttribute('d') ?? `${e.cx.baseVal.value} "
                                "${e.cy.baseVal.value}`")
    return [[(float(x), float(y)) for x, y in re.findall(r"(-?[\d.]+) (-?[\d.]+)", text)]
            for text in found]


def chart_points(page, figure, selector):
    """The same as an engineer would read them off the chart's grid lines and their numbers."""
    def reader(axis, ticks):
        numbers = [float(re.sub(r"\s", "", text)) for text in page.texts(f"{figure} {ticks}")]
        places = page.each(f"{figure} {ticks}", "e.previousSibling.getAttribute('d')")
        low, *_, high = (float(re.findall(r"[\d.]+", place)[axis]) for place in places)
        return lambda at: numbers[0] + (at - low) / (high - low) * (numbers[-1] - numbers[0])
    x, y = reader(0, ".x-tick"), reader(1, ".y-tick")
    return [[(x(a), y(b)) for a, b in points]
            for points in paper_points(page, f"{figure} {selector}:not(.sample)")]
