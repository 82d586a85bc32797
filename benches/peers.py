"""The searches and exact solvers side by side with Mt-KaHyPar and CP-SAT, as Markdown tables.

Arguments choose among ep, cha, covering and exact. The data is in the folder CHANNEL_LAB_SHARED.
"""

import csv
import itertools
import json
import math
import os
import random
import statistics
import subprocess
import sys
import time
from pathlib import Path
from typing import Any

import mtkahypar
from ortools.sat.python import cp_model

Requests = list[list[int]]
PROGRAM = Path(os.environ.get("CARGO_TARGET_DIR", "target")) / "release/channel-lab"
BENCH = Path(os.environ.get("CHANNEL_LAB_SHARED", "")) / "bench"


def table(name: str) -> list[dict[str, str]]:
    with (BENCH / name).open() as file:
        return list(csv.DictReader(file, delimiter="\t"))


def instance(name: str) -> Requests:
    lines = (BENCH / f"instances/{name}.hgr").read_text().splitlines()[1:]
    return [[int(topic) for topic in line.split()] for line in lines]


def complete(topics: str, width: str = "2") -> Requests:
    return [list(subset) for subset in itertools.combinations(range(int(topics)), int(width))]


def row(*cells: object) -> None:
    print("| " + " | ".join(f"{c:.3f}" if isinstance(c, float) else str(c) for c in cells) + " |", flush=True)


def ours(requests: Requests, algorithm: str, k: int, seconds: float) -> tuple[dict[str, Any], float]:
    text = "\n".join(" ".join(map(str, request)) for request in requests)
    flags = f"solve - --format sets -a {algorithm} -k {k} --time-limit {seconds} --json".split()
    start = time.perf_counter()
    done = subprocess.run([PROGRAM, *flags], input=text, capture_output=True, text=True, check=True)
    return json.loads(done.stdout), time.perf_counter() - start


def mt_kahypar(library: Any, requests: Requests, k: int) -> tuple[int, float]:
    """Requests are its vertices and topics its nets, so our cost is its km1 plus the topics."""
    nets: dict[int, list[int]] = {}
    for index, request in enumerate(requests):
        for topic in request:
            nets.setdefault(topic, []).append(index)
    blocks = math.ceil(len(requests) / k)
    context = library.context_from_preset(mtkahypar.PresetType.DEFAULT)
    context.set_partitioning_parameters(blocks, 0.0, mtkahypar.Objective.KM1)
    context.set_individual_target_block_weights([k] * blocks)
    context.logging = False
    mtkahypar.set_seed(1)
    start = time.perf_counter()
    partition = library.create_hypergraph(context, len(requests), len(nets), list(nets.values())).partition(context)
    return partition.km1() + len(nets), time.perf_counter() - start


def cp_sat(requests: Requests, problem: str, k: int, seconds: float) -> tuple[int | None, bool, float]:
    """The plain assignment model. Gives the cost, whether it is proved, and the time."""
    # Two channels that are each at most half full can merge, which bounds how many are needed.
    count = min(k if problem == "cha" else len(requests) // (k // 2 + 1) + 1, len(requests))
    topics = sorted({topic for request in requests for topic in request})
    model = cp_model.CpModel()
    carries = [{topic: model.new_bool_var("") for topic in topics} for _ in range(count)]
    seats: list[list[Any]] = [[] for _ in range(count)]
    for index, request in enumerate(requests):
        # Request i takes one of the first i + 1 channels, which breaks their symmetry.
        choices = [model.new_bool_var("") for _ in range(min(count, index + 1))]
        model.add_exactly_one(choices)
        for channel, choice in enumerate(choices):
            seats[channel].append(choice)
            model.add_bool_and([carries[channel][topic] for topic in request]).only_enforce_if(choice)
    loads = [sum(channel.values()) for channel in carries]
    largest = model.new_int_var(0, len(topics), "")
    for load, taken in zip(loads, seats, strict=True):
        model.add(load <= largest if problem == "cha" else sum(taken) <= k)
    model.minimize(largest if problem == "cha" else sum(loads))
    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = seconds
    solver.parameters.num_workers = 8
    status = solver.solve(model)
    cost = round(solver.objective_value) if status in (cp_model.OPTIMAL, cp_model.FEASIBLE) else None
    return cost, status == cp_model.OPTIMAL, solver.wall_time


def against_peers(problem: str, seconds: float) -> None:
    library = mtkahypar.initialize(1, False) if problem == "ep" else None
    row("Instance", "k", "Ours", "Best peer", "Ratio", "Mt-KaHyPar now" if library else "CP-SAT now", "Its time")
    ratios = []
    for entry in (entry for entry in table("peers.tsv") if entry["problem"] == problem):
        requests, k = instance(entry["instance"]), int(entry["k"])
        cost = ours(requests, f"{problem}-search", k, seconds)[0]["cost"]
        peer, *_, spent = mt_kahypar(library, requests, k) if library else cp_sat(requests, problem, k, seconds)
        ratios.append(cost / int(entry["best_peer"]))
        row(entry["instance"], k, cost, entry["best_peer"], ratios[-1], peer, f"{spent:.1f} s")
    print(f"Geometric mean {statistics.geometric_mean(ratios):.3f}, worst {max(ratios):.3f}\n")


def covering() -> None:
    entries = table("covering-optima.tsv")
    costs = [ours(complete(e["topics"], e["width"]), "cha-search", int(e["channels"]), 2)[0]["cost"] for e in entries]
    found = sum(cost == int(entry["optimum"]) for cost, entry in zip(costs, entries, strict=True))
    print(f"cha-search finds {found} of {len(entries)} covering optima\n")


def exact() -> None:
    chance = random.Random(1)
    grooming = [
        (complete(e["topics"]), "ep", int(e["k"])) for e in table("grooming-optima.tsv") if int(e["topics"]) <= 7
    ]
    drawn = []
    for index in range(200):
        topics, width = chance.choice([7, 10, 15, 20, 30]), chance.choice([2, 2, 3, 4, 6])
        sizes = [width if index % 3 else chance.randint(1, width) for _ in range(20)]
        drawn.append(
            ([chance.sample(range(topics), size) for size in sizes], ("ep", "cha")[index % 2], chance.randint(2, 10))
        )
    for name, cases, compared in (("grooming rows", grooming, len(grooming)), ("random instances", drawn, 12)):
        runs = [ours(requests, f"{problem}-exact", k, 10) for requests, problem, k in cases]
        proved = sum(solution["status"] == "optimal" for solution, _ in runs)
        print(f"{name}: proved {proved} of {len(cases)}, the slowest in {max(spent for _, spent in runs):.2f} s")
        peers = [cp_sat(requests, problem, k, 10) for requests, problem, k in cases[:compared]]
        pairs = list(zip(runs, peers, strict=False))
        if any(is_proved and cost != solution["cost"] for (solution, _), (cost, is_proved, _) in pairs):
            sys.exit("The two solvers disagree on an optimum")
        ratio = statistics.geometric_mean(spent / peer[2] for (_, spent), peer in pairs)
        print(f"  CP-SAT proved {sum(peer[1] for peer in peers)} of {compared} in 10 s; our time is {ratio:.4f} of its")


if __name__ == "__main__":
    parts = {
        "ep": lambda: against_peers("ep", 5),
        "cha": lambda: against_peers("cha", 2),
        "covering": covering,
        "exact": exact,
    }
    if not BENCH.is_dir():
        print("skipped, since CHANNEL_LAB_SHARED is not set")
    else:
        for part in sys.argv[1:] or parts:
            parts[part]()
