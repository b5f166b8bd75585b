"""Solves an exported model with one general solver, and prints what it found as JSON.

    peer.py HiGHS|CP-SAT MODEL.mps SECONDS

Each runs in a process of its own: that measures its memory, and the two libraries cannot be loaded together.
"""

import json
import math
import os
import sys
import time
from dataclasses import asdict, dataclass, field
from typing import Any


@dataclass
class Search:
    """`improvements` holds the time and objective of each better solution."""

    improvements: list[tuple[float, float]] = field(default_factory=list)
    bound: float = 0.0
    proven: bool = False
    seconds: float = 0.0


def highs(path: str, limit: float) -> Search:
    import highspy

    solver, search = highspy.Highs(), Search()
    solver.silent()
    solver.readModel(path)
    solver.setOptionValue("mip_rel_gap", 0.0)
    solver.setOptionValue("time_limit", limit)

    def note(event: Any) -> None:
        search.improvements.append((time.perf_counter() - started, event.data_out.objective_function_value))

    solver.cbMipImprovingSolution.subscribe(note)
    started = time.perf_counter()
    solver.run()
    search.seconds = time.perf_counter() - started
    info = solver.getInfo()
    if math.isfinite(info.objective_function_value):
        search.improvements.append((search.seconds, info.objective_function_value))
    search.bound = max(info.mip_dual_bound, 0.0)
    search.proven = solver.getModelStatus() == highspy.HighsModelStatus.kOptimal
    return search


def cp_sat(path: str, limit: float) -> Search:
    from ortools.linear_solver.python import model_builder
    from ortools.sat.python import cp_model

    linear: Any = model_builder.Model()
    linear.import_from_mps_file(path)
    source, model, search = linear.export_to_proto(), cp_model.CpModel(), Search()
    columns = [model.new_bool_var("") for _ in source.variable]
    for row in source.constraint:
        total = cp_model.LinearExpr.weighted_sum([columns[i] for i in row.var_index], list(map(round, row.coefficient)))
        model.add_linear_constraint(total, round(max(row.lower_bound, -len(columns))), round(row.upper_bound))
    model.minimize(cp_model.LinearExpr.weighted_sum(columns, [v.objective_coefficient for v in source.variable]))

    class Notes(cp_model.CpSolverSolutionCallback):
        def on_solution_callback(self) -> None:
            search.improvements.append((self.wall_time, self.objective_value))

    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = limit
    # Its portfolio needs eight workers, even on fewer cores.
    solver.parameters.num_workers = max(8, os.cpu_count() or 1)
    search.proven = solver.solve(model, Notes()) == cp_model.OPTIMAL
    search.seconds, search.bound = solver.wall_time, solver.best_objective_bound
    return search


PEERS = {"HiGHS": highs, "CP-SAT": cp_sat}

if __name__ == "__main__":
    print(json.dumps(asdict(PEERS[sys.argv[1]](sys.argv[2], float(sys.argv[3])))))
