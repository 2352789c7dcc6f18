"""Prints the seconds that `check` takes for one product, with rules that are loaded already."""

import time

import compliance

CALLS = 20
rules = compliance.load_rules("eu-2000-14")
turns = []
for turn in range(6):
    start = time.perf_counter()
    for call in range(CALLS):
        product = {"id": f"{turn}-{call}", "equipment": "excavator", "power": 50 + call, "L_WAd": 98 + turn}
        assert compliance.check(rules, product).verdict in ("pass", "fail")
    turns.append((time.perf_counter() - start) / CALLS)
print(min(turns))
