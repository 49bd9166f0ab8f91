from statistics import median


def alternate(measures, rounds=5):
    """Each measure's results, taken in turn so that a slow spell falls on all of them."""
    results = {name: [] for name in measures}
    for _ in range(rounds):
        for name, measure in measures.items():
            results[name].append(measure())
    return results


def report(label, ours, theirs, unit, goal=""):
    ratios = [one / other for one, other in zip(ours, theirs, strict=True)]
    figures = f"{median(ours):,.2f} and {median(theirs):,.2f} {unit}"
    spread = f"{min(ratios):.2f} to {max(ratios):.2f}"
    print(f"  {label}: {median(ratios):.2f} ({spread}; {figures}){f', goal {goal}' if goal else ''}", flush=True)
