"""Loads from the layout and DIN 743, written apart from the rule sets. In N, mm and MPa."""
import math

SWINGS = {"steady": 0, "pulsating": 0.5, "reversing": 1}


def loads(layout, case, contact):
    """The torque, the radial force and both moments, before the safety factor."""
    torque, radial = case.get("torque", 0), case.get("radial", 0)
    bending, in_shaft = case.get("bending", 0), case.get("shaft_bending", 0)
    kind, weight = layout.get("kind"), layout.get("weight", 0)
    if kind == "pulley":
        tight, slack = case["tight_tension"], case["slack_tension"]
        wrap = math.radians(layout.get("wrap", 180))
        pull = math.hypot(tight - slack * math.cos(wrap), slack * math.sin(wrap))
        torque = max(torque, abs(tight - slack) * layout["diameter"] / 2)
        radial = max(radial, (pull + weight) / 2)
        in_shaft = max(in_shaft, radial * (layout["bearing_centres"] - layout["hub_centres"]) / 2)
        bending = max(bending, layout.get("disc_share", 1) * in_shaft)
    elif kind == "between_bearings":
        span, arm = layout["bearing_centres"], layout["arm"]
        in_shaft = max(in_shaft, bending + radial * arm * (span - arm) / span)
    elif kind:
        if kind == "torque_arm":
            moment = torque + weight * layout.get("weight_offset", 0)
            radial = max(radial, moment / layout["torque_arm"] + weight)
        bending = max(bending, radial * layout["arm"])
        in_shaft = max(in_shaft, bending + radial * contact / 2)
    return torque, radial, bending, max(in_shaft, bending)


def z(size):
    return math.log10(min(size, 150) / 7.5) / math.log10(20)


def notches(shaft):
    """For each notch, the triples β, K_F and γ_F."""
    d, tensile = shaft["diameter"], shaft["tensile"]
    normal = min(1, 1 - 0.22 * math.log10(max(shaft["Rz"], 1)) * (math.log10(tensile / 20) - 1))
    surface = (normal, normal, 0.575 * normal + 0.425)
    if "notch_factor" in shaft:
        yield [shaft["notch_factor"]] * 3, surface, (1, 1, 1)
    else:
        b = 2.7 * (max(tensile, 400) / 1000) ** 0.43
        yield [x * (1 - 0.2 * math.log10(x) * z(40)) / (1 - 0.2 * math.log10(x) * z(d))
               for x in (b, b, 0.65 * b)], (1, 1, 1), (1, 1, 1)
    if "shoulder_diameter" not in shaft:
        return
    ratio, r = d / shaft["shoulder_diameter"], shaft["shoulder_radius"]
    t = (shaft["shoulder_diameter"] - d) / 2
    x, y = r / t, r / d * (1 + 2 * r / d) ** 2
    alphas = [1 + term ** -0.5 for term in (0.62 * x + 7 * y,
                                            0.62 * x + 11.6 * y + 0.2 * x**3 * ratio,
                                            3.4 * x + 38 * y + x**2 * ratio)]
    phi = 1 / (4 * math.sqrt(t / r) + 2) if ratio > 0.67 else 0
    supports = [1 + math.sqrt(g / r) * 10 ** -(0.33 + shaft["yield"] / 712)
                for g in (2.3 * (1 + phi), 2.3 * (1 + phi), 1.15)]
    rises = [1 + 0.05 * sum(alpha > step for step in (1.5, 2, 3)) for alpha in alphas[:2]]
    yield [max(1, a / n) for a, n in zip(alphas, supports)], surface, (*rises, 1)


def safeties(shaft, axial, moment, torque, cycle):
    """S_D and S_F."""
    d, bore, tensile = shaft["diameter"], shaft.get("bore", 0), shaft["tensile"]
    modulus = math.pi * (d**4 - bore**4) / (32 * d)
    peaks = (axial / (math.pi * (d**2 - bore**2) / 4), moment / modulus, torque / (2 * modulus))
    swings = (SWINGS[cycle], 1, SWINGS[cycle])
    mean = (1 - SWINGS[cycle]) * math.sqrt(peaks[0] ** 2 + 3 * peaks[2] ** 2)
    shear = (1, 1, 3 ** -0.5)
    fatigue, static = [], []
    for betas, surface, rises in notches(shaft):
        uses, yields = [], []
        for i, share in enumerate((0.4, 0.5, 0.3)):
            k = betas[i] / (1 - 0.2 * z(d) if i else 1) + 1 / surface[i] - 1
            wk = share * tensile / k
            fk = ((1, 1.1, 1) if bore else (1, 1.2, 1.2))[i] * rises[i] * shaft["yield"] * shear[i]
            a, m = swings[i] * peaks[i], mean * shear[i]
            uses.append(a and max((a + wk / (2 * tensile - wk) * m) / wk, (a + m) / fk))
            yields.append(peaks[i] / fk)
        fatigue.append(math.hypot(uses[0] + uses[1], uses[2]))
        static.append(math.hypot(yields[0] + yields[1], yields[2]))
    return 1 / max(fatigue), 1 / max(static)
