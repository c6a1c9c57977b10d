"""An exact subtree cover solver by brute force: one JSON instance a line in, one answer a line out."""
import json
import sys
from decimal import Decimal


def solve(instance):
    weight, path = {}, {instance["root"]: frozenset()}
    for edge in instance["edges"]:  # Parents come first. An edge goes by the name of its lower end.
        weight[edge["to"]] = edge["weight"]
        path[edge["to"]] = path[edge["from"]] | {edge["to"]}
    inner = {edge["from"] for edge in instance["edges"]}
    leaves = [vertex for vertex in path if vertex not in inner]

    def load(group):
        return sum(weight[edge] for edge in set().union(*(path[leaf] for leaf in group)))

    def cover(salesmen, fits, groups=(), placed=0):
        """Returns at most so many groups of leaves, each with a load that fits, or None."""
        if placed == len(leaves):
            return groups
        options = groups + ((),) if len(groups) < salesmen else groups
        for i, group in enumerate(options):
            grown = group + (leaves[placed],)
            if fits(load(grown)):
                found = cover(salesmen, fits, groups[:i] + (grown,) + groups[i + 1:], placed + 1)
                if found:
                    return found
        return None

    salesmen = instance.get("salesmen", len(leaves))
    budget = instance.get("makespan", sum(weight.values()))
    best = found = cover(salesmen, lambda total: total <= budget)
    decision = "salesmen" in instance and "makespan" in instance
    while found and not decision:  # Ask for a better cover until there is none.
        best = found
        if "salesmen" in instance:
            makespan = max(map(load, best))
            found = cover(salesmen, lambda total: total < makespan)
        else:
            found = cover(len(best) - 1, lambda total: total <= budget)
    if not best:
        return {"status": "infeasible"}
    return {"status": "feasible" if decision else "optimal", "subtrees": [{"leaves": group} for group in best]}


if __name__ == "__main__":
    for line in sys.stdin:
        print(json.dumps(solve(json.loads(line, parse_float=Decimal))), flush=True)
