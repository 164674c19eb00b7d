"""Comparisons that forgive rounding error only, so that 609.6 mm and 24 in fall on one side of a limit."""

ROUNDING = 1e-9


def at_most(value: float, limit: float) -> bool:
    return value <= limit + ROUNDING * abs(limit)


def at_least(value: float, limit: float) -> bool:
    return value >= limit - ROUNDING * abs(limit)


def near(value: float, nominal: float, share: float = ROUNDING) -> bool:
    return abs(value - nominal) <= share * abs(nominal)


def tidy(value: float) -> float:
    """Drop the noise that a unit conversion leaves in the last digits."""
    return float(f"{value:.13g}")


def snapped(value: float) -> float:
    """To nine places, so that mirrored points, whose distances differ in the last digit, share a solution."""
    return round(value * 1e9) / 1e9
