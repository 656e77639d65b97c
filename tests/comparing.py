"""Comparing nested results."""


def flat(tree, path=()):
    if isinstance(tree, dict | list):
        items = tree.items() if isinstance(tree, dict) else enumerate(tree)
        return {key: value for name, branch in items for key, value in flat(branch, (*path, name)).items()}
    return {path: tree}


def assert_close(found, expected, tolerance=1e-8, floor=1.0):
    """Every number within `tolerance` of the largest expected one."""
    found, expected = flat(found), flat(expected)
    assert found.keys() == expected.keys()
    scale = max(floor, *map(abs, expected.values()))
    wrong = {
        key: (found[key], value)
        for key, value in expected.items()
        if not abs(found[key] - value) <= tolerance * scale
    }
    assert not wrong, wrong


def assert_same_results(found, expected, tolerance=1e-8):
    for part in ("reactions", "members", "displacements"):
        assert_close(found[part], expected[part], tolerance)
